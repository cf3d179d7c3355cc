using SpringQms.Calculations.Results;
using SpringQms.Calculations.Sampling;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.ControlPlans;

/// <summary>How much a characteristic matters. Each class has its own history of tightened inspection.</summary>
public enum CharacteristicClass
{
    /// <summary>A defect endangers people. No defective is accepted in its sample.</summary>
    Critical,

    /// <summary>A defect keeps the spring from doing its work.</summary>
    Major,

    /// <summary>Any other.</summary>
    Minor,
}

/// <summary>When a lot is inspected.</summary>
public enum InspectionStage
{
    /// <summary>The control samples that are made from the lot's wire before it is coiled (OST 4.15).</summary>
    FirstOff,

    /// <summary>While it is being made.</summary>
    InProcess,

    /// <summary>When it is finished.</summary>
    Final,
}

/// <summary>How a sample's size is set.</summary>
public enum SampleKind
{
    /// <summary>So many springs, of which none may fail.</summary>
    Fixed,

    /// <summary>Every spring; those that fail are taken out.</summary>
    All,

    /// <summary>By a single plan of MIL-STD-105E.</summary>
    Aql,
}

/// <summary>How many springs are taken.</summary>
/// <param name="Kind">How the size is set.</param>
/// <param name="Size">For FIXED, the number of springs.</param>
/// <param name="Aql">For AQL, the acceptable quality level in per cent, up to 10.</param>
/// <param name="Level">For AQL, the inspection level; II unless stated.</param>
public sealed record SampleRule(SampleKind Kind, int? Size = null, double? Aql = null, InspectionLevel? Level = null)
{
    /// <summary>
    /// Those that count defective springs. The higher ones count defects, which a lot does not record.
    /// </summary>
    public static IReadOnlyList<double> Aqls { get; } =
    [.. SamplingPlan.Aqls.Where(aql => aql <= SamplingPlan.HighestPercentDefective)];

    /// <summary>
    /// How many springs of the sample must have their values written down. The rest may be counted as good or bad.
    /// </summary>
    public int? Measured { get; init; }
}

/// <summary>One characteristic at one stage of a control plan.</summary>
/// <param name="Characteristic">
/// One that the card holds to a tolerance; surface, hand, coating, squareness or parallelism; or the key of one of the
/// plant's own characteristics.
/// </param>
/// <param name="Class">How much it matters.</param>
/// <param name="Stage">When it is inspected.</param>
/// <param name="Sample">On how many springs.</param>
/// <param name="Gauge">The kind of gauge that its readings must name; null for any, or none.</param>
public sealed record PlanLine(
    string Characteristic,
    CharacteristicClass Class,
    InspectionStage Stage,
    SampleRule Sample,
    GaugeKind? Gauge = null
)
{
    /// <summary>What is checked without being measured: so many checked, so many failed.</summary>
    public static IReadOnlyList<string> Attributes { get; } =
    ["surface", "hand", "coating", "squareness", "parallelism"];

    /// <summary>
    /// The lower limit of one of the plant's own characteristics, in its unit. A line with neither limit takes those
    /// that the drawing states.
    /// </summary>
    public double? Lower { get; init; }

    /// <summary>The upper limit of one of the plant's own characteristics, in its unit.</summary>
    public double? Upper { get; init; }

    /// <summary>Whether each inspection of it must have a report attached before the lot is released.</summary>
    public bool? NeedsReport { get; init; }

    /// <summary>The plant's own characteristic, as it was defined when the plan was drafted.</summary>
    public PlantCharacteristic? Definition { get; init; }

    /// <summary>What the characteristic is called.</summary>
    public Text Name => Definition?.Name ?? Glossary.NameOf(Characteristic);

    /// <summary>Whether it is checked without being measured.</summary>
    public bool IsAttribute => Definition is { Unit: null } || Attributes.Contains(Characteristic);
}

public static class InspectionStages
{
    public static Text Name(this InspectionStage stage) =>
        stage switch
        {
            InspectionStage.FirstOff => Translate("first-off"),
            InspectionStage.InProcess => Translate("in process"),
            _ => Translate("final"),
        };
}
