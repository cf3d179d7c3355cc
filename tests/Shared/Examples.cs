using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Design;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Torsion;

namespace SpringQms.Testing;

/// <summary>The drawings of examples/, and ways to vary them.</summary>
internal static class Examples
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public static IEnumerable<string> Names =>
        Directory
            .GetFiles(Path.Combine(Repository, "examples"), "*.json")
            .Select(Path.GetFileNameWithoutExtension)
            .Order();

    public static Drawing Valve => Load("valve-spring");

    /// <summary>Without a tolerance on its total coils, as the RTM's own sum takes it.</summary>
    public static Drawing ValveOfExactCoils => Valve.Compression(spring => spring with { TotalCoils = 8.5 });

    public static Drawing Tractor => Load("tractor-extension-spring");

    public static Drawing Torsional => Load("torsion-spring");

    public static Drawing Overstressed => Load("overstressed-spring");

    /// <summary>By EN 13906: DH wire of 5 mm, under a dynamic load.</summary>
    public static Drawing EnSpring => Load("en-compression-spring");

    // A conforming trial of the valve spring, invented.
    public static Reading[] ValveCoiled =>
        [Read("outerDiameter", 38.7, 38.9), Read("freeLength", 65.9, 66.1), Read("totalCoils", 8.4, 8.4)];

    public static Reading[] ValveTreated =>
        [Read("outerDiameter", 38.4, 38.6), Read("freeLength", 64.9, 65.1), Read("totalCoils", 8.5, 8.6)];

    public static Reading[] ValveLoaded =>
        [Read("freeLength", 64.1, 64.3), Read("force1", 15.2, 15.6), Read("force2", 37.5, 38.1)];

    public static string PathOf(string name) => Path.Combine(Repository, "examples", $"{name}.json");

    public static Drawing Load(string name) =>
        JsonSerializer.Deserialize<Drawing>(File.ReadAllText(PathOf(name)), Json.Stored);

    public static Need LoadNeed(string name) =>
        JsonSerializer.Deserialize<Need>(File.ReadAllText(PathOf($"needs/{name}")), Json.Stored);

    /// <summary>One of the drawings that method 1 got wrong.</summary>
    public static Drawing Case(string name) => ReadCase<Drawing>($"drawings/{name}");

    public static T ReadCase<T>(string name) =>
        JsonSerializer.Deserialize<T>(File.ReadAllText(CasePath(name)), Json.Stored);

    public static string CasePath(string name) =>
        Path.Combine(Repository, "tests/SpringQms.Calculations.Tests/cases", $"{name}.json");

    /// <summary>Wire of 3.6 mm whose strength and tolerance the library lacks. It needs 90 kgf/mm².</summary>
    public static Drawing DesignationOnly =>
        ReadCase<Drawing[]>("drawings/designations-only").Single(drawing => drawing.PartNumber == "DESIGNATION-25");

    public static Reading Read(string characteristic, params double?[] values) => new(characteristic, values);

    public static Reading[] With(this Reading[] readings, Reading changed) =>
        [.. readings.Where(other => other.Characteristic != changed.Characteristic), changed];

    public static Drawing Compression(this Drawing drawing, Func<CompressionSpring, CompressionSpring> change) =>
        drawing with
        {
            Spring = new() { Compression = change(drawing.Spring.Compression) },
        };

    public static Drawing Extension(this Drawing drawing, Func<ExtensionSpring, ExtensionSpring> change) =>
        drawing with
        {
            Spring = new() { Extension = change(drawing.Spring.Extension) },
        };

    public static Drawing Twisted(this Drawing drawing, Func<TorsionSpring, TorsionSpring> change) =>
        drawing with
        {
            Spring = new() { Torsion = change(drawing.Spring.Torsion) },
        };

    /// <summary>The same drawing under a number of its own, so that tests can share a store.</summary>
    public static Drawing Renumbered(this Drawing drawing) =>
        drawing with
        {
            PartNumber = $"{drawing.PartNumber}/{Guid.NewGuid():N}",
        };

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "SpringQms.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder));
}
