using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Helical;

namespace SpringQms.Documents.Registers;

/// <summary>Settles the sizes that a register gives more fully, or in another way, than a drawing does.</summary>
/// <param name="values">The drawing's text by path, which is changed.</param>
internal sealed class SpareSizes(string kind, Dictionary<string, string> values)
{
    private static readonly (string Key, int Wires)[] Diameters =
    [
        ("outerDiameter", 1),
        ("innerDiameter", -1),
        ("meanDiameter", 0),
    ];

    /// <summary>
    /// Of the diameters of a coil, keeps the one with a tolerance, or else the first, if all agree. One that is marked
    /// as a reference size stays beside it.
    /// </summary>
    public IEnumerable<Fault> KeepOneDiameter()
    {
        var wire = (SizeOf("cableDiameter") ?? SizeOf("wireDiameter") ?? SizeOf("wireWidth"))?.Nominal;
        var given = Diameters
            .Where(diameter => SizeOf(diameter.Key) is not null)
            .OrderBy(diameter => SizeOf(diameter.Key)!.Value.Tolerance is null)
            .ThenBy(diameter => SizeOf(diameter.Key)!.Value.IsReference)
            .ToList();
        if (wire is null || given is not [var (keptKey, keptWires), _, ..])
        {
            return [];
        }

        var faults = new FaultList();
        var kept = SizeOf(keptKey)!.Value;
        foreach (var (key, wires) in given.Skip(1).Where(one => SizeOf(one.Key)!.Value.Tolerance is null))
        {
            var shift = (wires - keptWires) * wire.Value;
            var stated = SizeOf(key)!.Value.Nominal - shift;
            var slack = CoilDiameter.Rounding * kept.Nominal;
            if (stated < kept.Lower - slack || stated > kept.Upper + slack)
            {
                var calculated = Figures.Rounded(kept.Nominal + shift, 5);
                var cause = Translate($"does not agree with the wire and the other diameter, which give {calculated}");
                faults.Add(InputCodes.Contradiction, PathOf(key), cause);
            }

            if (kept.IsReference || !SizeOf(key)!.Value.IsReference)
            {
                values.Remove(PathOf(key));
            }
        }

        return faults;
    }

    /// <summary>A disc's cone gives its free height, and a deflection the length at its point.</summary>
    public void Derive(List<StatedFigure> figures)
    {
        foreach (var (key, millimetres, _) in figures)
        {
            if (key == RegisterColumns.ConeHeight)
            {
                // Catalogues give the cone of a disc with contact flats above its nominal thickness.
                Add("freeHeight", (SizeOf("nominalThickness") ?? SizeOf("thickness"))?.Nominal + millimetres);
            }
            else if (key.Split('.') is [var point, "deflection"])
            {
                Add($"{point}.length", SizeOf("freeLength")?.Nominal + (kind == "extension" ? 1 : -1) * millimetres);
            }
        }
    }

    /// <summary>
    /// Gives the whole file's end form to a spring that has no ground coils. Where the row's own total coils are not
    /// the form's, the form only says how much is ground.
    /// </summary>
    public void TakeEndForm(SharedValues shared)
    {
        if (
            RegisterColumns.FieldOf(kind, WholeFile.EndFormKey) is not { } field
            || values.ContainsKey(field.Path)
            || values.ContainsKey(PathOf("groundCoils"))
            || shared.Take(WholeFile.EndFormKey) is not { } spelt
        )
        {
            return;
        }

        var form = Enum.Parse<EndForm>(spelt.Replace("_", "", StringComparison.Ordinal), ignoreCase: true);
        var inactive = SizeOf("totalCoils")?.Nominal - SizeOf("activeCoils")?.Nominal;
        if (inactive is { } coils && Limits.Compare(coils, Ends.InactiveCoilsOf(form)) != 0)
        {
            Add("groundCoils", Ends.GroundCoilsOf(form));
        }
        else
        {
            values[field.Path] = spelt;
        }
    }

    private void Add(string key, double? size)
    {
        if (size is { } known && RegisterColumns.FieldOf(kind, key) is not null)
        {
            values.TryAdd(PathOf(key), Figures.Exact(Math.Round(known, 9)).En);
        }
    }

    private string PathOf(string key) => $"spring.{kind}.{key}";

    private SizeValue? SizeOf(string key) =>
        values.TryGetValue(PathOf(key), out var text) ? SizeParser.Parse(text) : null;
}
