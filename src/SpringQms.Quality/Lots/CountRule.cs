using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A count is of the whole sample, so it includes the springs that were measured. A count of a size or a load names the
/// gauge that told the good springs from the bad.
/// </summary>
internal static class CountRule
{
    public static int FailedReadings(this Inspection inspection, string key) =>
        inspection.Checks.Failures().Count(check => check.Key == key && check.Sample is not null);

    public static IEnumerable<Fault> FewerThanMeasured(IReadOnlyList<AttributeCheck> checks, Inspection inspection) =>
        from place in checks.Index()
        join reading in inspection.Measured on place.Item.Characteristic equals reading.Key
        let measured = reading.Values.Count(value => value is not null)
        where place.Item.Checked < measured
        let cause = Translate(
            $"{reading.Name}: {measured} springs were measured; count them among the checked ones too"
        )
        select new Fault(InputCodes.Contradiction, $"attributes[{place.Index}].checked", cause);

    public static IEnumerable<Fault> FewerThanFailed(IReadOnlyList<AttributeCheck> checks, Inspection inspection) =>
        from place in checks.Index()
        let failed = inspection.FailedReadings(place.Item.Characteristic)
        where place.Item.Failed < failed
        let cause = Translate(
            $"{place.Item.Name}: readings outside the tolerance: {failed}; count those springs among the bad ones too"
        )
        select new Fault(InputCodes.Contradiction, $"attributes[{place.Index}].failed", cause);

    /// <param name="card">The card's verification, with the characteristics that the lot's plan adds.</param>
    public static IEnumerable<Fault> UnusableGauges(
        IReadOnlyList<AttributeCheck> checks,
        GaugesInUse gauges,
        Lot lot,
        Verification card
    ) =>
        from place in checks.Take(Samples.MaxReadings).Index()
        let check = place.Item
        let limits = card.Characteristics.FirstOrDefault(one => one.Key == check.Characteristic)
        from fault in check.Gauge is { } number
            ? gauges.ObstaclesToCheck(number, limits, check.Name)
            : MissingGauge(limits, lot)
        select fault with
        {
            Field = $"attributes[{place.Index}].gauge",
        };

    // Coils are counted by eye, and a sorting machine need not be a registered gauge unless the plan says so.
    private static IEnumerable<Fault> MissingGauge(Characteristic? counted, Lot lot)
    {
        if (counted is not null && counted.Unit != Unit.Coils.In(default) && counted.Key != lot.Opening.SortedBy)
        {
            var cause = Translate($"{counted.Name}: name the gauge on which the springs were checked");
            yield return new(InputCodes.Required, null, cause);
        }
    }
}
