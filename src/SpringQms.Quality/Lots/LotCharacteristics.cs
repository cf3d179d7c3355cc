using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Lots;

/// <summary>What can be inspected on a lot: what its card has, and what its control plan adds.</summary>
public static class LotCharacteristics
{
    /// <summary>The verification of the lot's card, with the numeric characteristics that its plan adds.</summary>
    public static Verification Measurable(this Lot lot, Verification card) => card.With(lot.PlanLines());

    /// <summary>The keys of all that can be recorded on the lot as so many checked and so many bad.</summary>
    public static IReadOnlyList<string> AttributeKeys(this Lot lot) => [.. lot.JudgedKeys()];

    /// <summary>
    /// Whether a count goes toward the sample of a characteristic. It does unless the lot's plan was signed when sizes
    /// and loads could only be measured.
    /// </summary>
    public static bool TakesCountsOf(this Lot lot, string key, InspectionStage stage) =>
        lot.Opening.Plan is null or { TakesCounts: true }
        || key == lot.Opening.SortedBy
        || lot.SampleOf(key, stage) is null or { Line.IsAttribute: true };

    /// <summary>The sample that the lot must have of a characteristic; null if one reading will do.</summary>
    public static PlannedSample? SampleOf(this Lot lot, string key, InspectionStage stage) =>
        LotRequirements.SampleOf(lot, new(key, stage));

    public static Text NameOf(this Lot lot, string key) => lot.DefinitionOf(key)?.Name ?? Glossary.NameOf(key);

    /// <summary>The requirements that the lot's drawing states in words, as its plan answers them.</summary>
    public static IReadOnlyList<DrawingRequirement> RequirementsOf(this Lot lot, Drawing drawing) =>
        DrawingRequirements.Of(drawing, [.. lot.PlanLines()], lot.Opening.Plan?.Ties);

    /// <summary>The keys of all that has limits on the lot, or passes or fails.</summary>
    internal static IEnumerable<string> JudgedKeys(this Lot lot) =>
        lot.Opening.Toleranced.Union(PlanLine.Attributes).Union(lot.PlanLines().Select(KeyOf));

    /// <summary>Whether its card holds a load by sorting, and its plan tests that load on every spring.</summary>
    internal static bool IsSortedByPlan(this Lot lot) =>
        lot.Opening.SortedBy is { } load && lot.PlanLines().TestedOnEverySpring().Contains(load);

    /// <summary>Null unless the key is that of one of the plant's own characteristics in the lot's plan.</summary>
    internal static PlantCharacteristic? DefinitionOf(this Lot lot, string key) =>
        lot.Opening.Plan?.Samples.FirstOrDefault(sample => sample.Line.Characteristic == key)?.Line.Definition;

    private static IEnumerable<PlanLine> PlanLines(this Lot lot) =>
        (lot.Opening.Plan?.Samples ?? []).Select(sample => sample.Line);

    private static string KeyOf(PlanLine line) => line.Characteristic;
}
