using System.Globalization;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;

namespace SpringQms.Quality.Routes;

/// <summary>Where a setting's value comes from.</summary>
public enum SettingOrigin
{
    /// <summary>The trial that passed: it is proven.</summary>
    Trial,

    /// <summary>A correction by a trial that has not passed: it is not proven.</summary>
    Correction,

    /// <summary>The table of spring-back or the calculation: it is not proven.</summary>
    Table,

    /// <summary>The drawing or a standard, which the source names.</summary>
    Norm,

    /// <summary>The technologist.</summary>
    Technologist,

    /// <summary>The setting with which the plant made the part before its adoption.</summary>
    Practice,

    /// <summary>The calculation, corrected by the plant's trials of similar springs: it is not proven.</summary>
    SimilarTrials,
}

/// <summary>One figure of an operation.</summary>
/// <param name="Key">
/// One of the usual keys, such as mandrelDiameter or celsius, or the plant's own words with their unit.
/// </param>
/// <param name="Nominal">What to set.</param>
/// <param name="Lower">The least actual value.</param>
/// <param name="Upper">The greatest actual value.</param>
/// <param name="Origin">Where it comes from.</param>
/// <param name="Source">Where its limits are from: a clause, "drawing" or "technologist"; null for the trial.</param>
public sealed record RouteSetting(
    string Key,
    double? Nominal,
    double? Lower,
    double? Upper,
    SettingOrigin Origin,
    string? Source = null
)
{
    private static readonly OrderedDictionary<string, Text> Names = new()
    {
        ["mandrelDiameter"] = Translate("Mandrel, mm"),
        ["smallMandrelDiameter"] = Translate("Mandrel's small end, mm"),
        ["outerDiameter"] = Translate("Outer diameter as coiled, mm"),
        ["innerDiameter"] = Translate("Inner diameter as coiled, mm"),
        ["meanDiameter"] = Translate("Mean diameter as coiled, mm"),
        ["largeMeanDiameter"] = Translate("Large mean diameter as coiled, mm"),
        ["smallMeanDiameter"] = Translate("Small mean diameter as coiled, mm"),
        ["freeLength"] = Translate("Length as coiled, mm"),
        ["freeAngle"] = Translate("Angle as coiled, °"),
        ["totalCoils"] = Translate("Coils to wind"),
        ["activeCoils"] = Translate("Active coils to wind"),
        ["groundAngle"] = Translate("Ground arc, °"),
        ["squareness"] = Translate("Error of squareness, mm"),
        ["parallelism"] = Translate("Error of parallelism, mm"),
        ["celsius"] = Translate("Temperature, °C"),
        ["minutes"] = Translate("Time at temperature, min"),
        ["hardness"] = Translate("Hardness, HRC"),
        ["hookOffset"] = Translate("Hook's offset from the axis, mm"),
        ["cycles"] = Translate("Loadings"),
        ["hours"] = Translate("Time under load, h"),
        ["peeningMinutes"] = Translate("Time of peening, min"),
        ["coatingThickness"] = Translate("Thickness of the coating, µm"),
    };

    public static IEnumerable<string> UsualKeys => Names.Keys;

    /// <summary>What it is called, with its unit.</summary>
    public Text Name => NameOf(Key);

    /// <summary>Whether its limits are still to be given. A route is not approved until they are.</summary>
    public bool IsOpen => Lower is null && Upper is null;

    public static Text NameOf(string key) => Names.GetValueOrDefault(key) ?? Text.Untranslated(key);

    /// <summary>The usual key that has this name in either language; otherwise the name itself.</summary>
    public static string KeyOf(string name) =>
        Names.FirstOrDefault(usual => usual.Value.En == name || usual.Value.Ru == name).Key ?? name;
}

/// <summary>One step of a route.</summary>
/// <param name="Number">Its number: 10, 20 and so on.</param>
/// <param name="Kind">What it does.</param>
/// <param name="Equipment">What it is done on.</param>
/// <param name="Settings">Its figures, each of which is recorded for a lot.</param>
public sealed record RouteOperation(
    int Number,
    OperationKind Kind,
    string? Equipment,
    IReadOnlyList<RouteSetting> Settings
)
{
    /// <summary>What the card and the sources say of it.</summary>
    public IReadOnlyList<Instruction> Notes { get; init; } = [];

    /// <summary>The technologist's own words.</summary>
    public string? Instruction { get; init; }

    /// <summary>The plant's own rate.</summary>
    public double? PiecesPerHour { get; init; }

    /// <summary>What else it may be done on; null if nothing else is named.</summary>
    public IReadOnlyList<string>? OtherEquipment { get; init; }

    /// <summary>The longest wait since the previous recorded operation, in hours; null if there is no limit.</summary>
    public double? LongestWaitHours { get; init; }

    /// <summary>Whether it is a baking whose longest wait is still open, which stops the route's approval.</summary>
    public bool LacksLongestWait => Kind == OperationKind.Baking && LongestWaitHours is null;

    /// <summary>All that it may be done on, with the usual equipment first.</summary>
    public IReadOnlyList<string> AllowedEquipment => Equipment is null ? [] : [Equipment, .. OtherEquipment ?? []];

    /// <summary>Its number and what it does.</summary>
    public Text Name => Text.Of($"{Number.ToString("000", CultureInfo.InvariantCulture)} {Kind.Name()}");

    internal bool IsRecorded => Kind != OperationKind.Inspection;

    /// <summary>Whether the route names this equipment for it, however the name is spelt.</summary>
    internal bool Allows(string equipment) =>
        AllowedEquipment.Any(named => Identifier.Fold(named) == Identifier.Fold(equipment));
}

/// <summary>The route that was in force when a lot was opened.</summary>
/// <param name="Revision">The route's revision.</param>
/// <param name="ApprovalHash">The hash of the event that approved it.</param>
/// <param name="Operations">Its operations, in order.</param>
public sealed record BoundRoute(int Revision, string ApprovalHash, IReadOnlyList<RouteOperation> Operations);
