using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Lots;

/// <summary>
/// An inspection checks no more springs than are in stock, with the kind of gauge that the lot's plan names. A file of
/// readings is recorded on a lot only once.
/// </summary>
internal static class InspectionRule
{
    public static IReadOnlyList<Fault> Obstacles(Lot lot, LotInspected inspected, GaugesInUse gauges)
    {
        if (!LotChangeRule.HasStock(lot))
        {
            return [.. LotChangeRule.EmptyStock(lot)];
        }

        return [.. TooManySamples(lot, inspected), .. WrongGauges(lot, inspected, gauges)];
    }

    /// <summary>Whether the lot has an inspection from this file that has not been withdrawn.</summary>
    public static bool HasFile(Lot lot, SourceFile file) =>
        lot.StandingInspections.Any(inspection => inspection.Stamp.File?.Sha256 == file.Sha256);

    public static IEnumerable<Fault> RepeatedFile(Lot lot, SourceFile? file)
    {
        if (file is not null && HasFile(lot, file))
        {
            yield return new(InputCodes.Duplicate, null, Translate("This file has been recorded on this lot already."));
        }
    }

    private static IEnumerable<Fault> TooManySamples(Lot lot, LotInspected inspected)
    {
        var measured = inspected.Readings.SelectMany(reading =>
            reading.Values.Index().Where(sample => sample.Item is not null)
        );
        var springs = measured.DistinctBy(sample => sample.Index).Count();
        if (springs > lot.InStock)
        {
            yield return TooMany("readings", springs);
        }

        var attributes = inspected.Attributes ?? [];
        foreach (var (index, check) in attributes.Index().Where(one => one.Item.Checked > lot.InStock))
        {
            yield return TooMany($"attributes[{index}].checked", check.Checked);
        }

        Fault TooMany(string field, int count) =>
            new(InputCodes.OutOfRange, field, Translate($"{count} springs are checked, but the lot has {lot.InStock}"));
    }

    private static IEnumerable<Fault> WrongGauges(Lot lot, LotInspected inspected, GaugesInUse gauges)
    {
        foreach (var measured in inspected.Inspection.Measured)
        {
            var line = LotRequirements.SampleOf(lot, new(measured.Key, inspected.Stage ?? InspectionStage.Final))?.Line;
            if (line?.Gauge is { } kind && gauges.Find(measured.Gauge)?.Specification?.Kind != kind)
            {
                var name = kind.Name();
                var cause = Translate($"{line.Name}: the control plan asks for a gauge that is registered as a {name}");
                yield return new(RuleCodes.GaugeUnsuitable, "readings", cause);
            }
        }
    }
}
