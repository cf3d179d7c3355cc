using SpringQms.Calculations.Input;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A sitting checks no more springs than are in stock, with the kind of gauge that the lot's plan names.
/// </summary>
internal static class SittingRule
{
    public static IReadOnlyList<Fault> Obstacles(Lot lot, LotInspected sitting, GaugesInUse gauges)
    {
        if (!LotChangeRule.HasStock(lot))
        {
            return [.. LotChangeRule.EmptyStock(lot)];
        }

        return [.. TooManySamples(lot, sitting), .. WrongGauges(lot, sitting, gauges)];
    }

    private static IEnumerable<Fault> TooManySamples(Lot lot, LotInspected sitting)
    {
        var measured = sitting.Readings.SelectMany(reading =>
            reading.Values.Index().Where(sample => sample.Item is not null)
        );
        var springs = measured.DistinctBy(sample => sample.Index).Count();
        if (springs > lot.InStock)
        {
            yield return TooMany("readings", springs);
        }

        foreach (var (index, check) in (sitting.Attributes ?? []).Index().Where(one => one.Item.Checked > lot.InStock))
        {
            yield return TooMany($"attributes[{index}].checked", check.Checked);
        }

        Fault TooMany(string field, int count) =>
            new(InputCodes.OutOfRange, field, Translate($"{count} springs are checked, but the lot has {lot.InStock}"));
    }

    private static IEnumerable<Fault> WrongGauges(Lot lot, LotInspected sitting, GaugesInUse gauges)
    {
        foreach (var measured in sitting.Inspection.Measured)
        {
            var line = LotRequirements.SampleOf(lot, new(measured.Key, sitting.Stage ?? InspectionStage.Final))?.Line;
            if (line?.Gauge is { } kind && gauges.Find(measured.Gauge)?.Specification?.Kind != kind)
            {
                yield return new(
                    RuleCodes.GaugeUnsuitable,
                    "readings",
                    Translate($"{line.Name}: the control plan asks for a gauge that is registered as a {kind.Name()}")
                );
            }
        }
    }
}
