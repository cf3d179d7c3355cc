using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Lots;

/// <summary>
/// An inspection checks no more springs than were in the plant, with the kind of gauge that the lot's plan names. A
/// file of readings is recorded on a lot only once.
/// </summary>
internal static class InspectionRule
{
    public static Fault NotFound(int version) =>
        Refusals.NoSuchEntry(Translate($"entry {version} is not an inspection of this lot, or has been withdrawn"));

    /// <summary>An inspection with its corrections; null if the lot has no such one, or it is withdrawn.</summary>
    public static LotInspected? AsItStands(LotHistory history, int version)
    {
        if (!history.Lot.StandingInspections.Any(one => one.Stamp.Version == version))
        {
            return null;
        }

        var corrected = history.Entries.OfType<InspectionCorrected>().Select(correction => correction.Inspection);
        return history.Entries.OfType<LotInspected>().Concat(corrected).Last(one => one.Stamp.Version == version);
    }

    /// <summary>
    /// Holds readings and counts against the lot's card and plan. The result is meaningless if faults are added.
    /// </summary>
    public static Inspection Judge(
        IReadOnlyList<Reading> readings,
        IReadOnlyList<AttributeCheck>? attributes,
        Lot lot,
        CardContent card,
        FaultList faults
    )
    {
        var checks = attributes ?? [];
        var isMeasured = readings.Count > 0 || checks is [];
        var samples = isMeasured ? Samples.Read("readings", readings, lot.Measurable(card.Verification), faults) : null;
        Validate(checks, lot, faults);
        if (faults.Count > 0)
        {
            return new([], []);
        }

        var measured = samples is null ? new([], []) : Inspection.Of(samples);
        faults.AddRange(CountRule.FewerThanMeasured(checks, measured));
        return measured with { Checks = [.. measured.Checks, .. checks.Select(check => check.ToCheck())] };
    }

    /// <summary>Whether the lot has an inspection from this file that has not been withdrawn.</summary>
    public static bool HasFile(Lot lot, SourceFile file) =>
        lot.StandingInspections.Any(inspection => inspection.Stamp.File?.Sha256 == file.Sha256);

    /// <summary>
    /// Whether all of a file is on the lot. A file that had grown brought only its new springs, so it may be imported
    /// again once any inspection has been withdrawn after it.
    /// </summary>
    public static bool HasWholeFile(IReadOnlyList<Entry> entries, SourceFile file) =>
        entries
            .Reverse()
            .TakeWhile(entry => entry is not InspectionWithdrawn)
            .Any(entry => entry is LotInspected && entry.Stamp.File?.Sha256 == file.Sha256);

    public static IEnumerable<Fault> RepeatedFile(LotHistory history, SourceFile? file)
    {
        if (file is not null && HasWholeFile(history.Entries, file))
        {
            yield return new(InputCodes.Duplicate, null, Translate("This file has been recorded on this lot already."));
        }
    }

    /// <param name="time">When the springs were checked; null for now.</param>
    public static IEnumerable<Fault> TooManySamples(LotHistory history, LotInspected inspected, DateTimeOffset? time)
    {
        var atHand = LedgerRule.AtHand(history.StockAt(time), place: null);
        var measured = inspected.Readings.SelectMany(reading =>
            reading.Values.Index().Where(sample => sample.Item is not null)
        );
        var springs = measured.DistinctBy(sample => sample.Index).Count();
        if (springs > atHand)
        {
            yield return TooMany("readings", springs);
        }

        var attributes = inspected.Attributes ?? [];
        foreach (var (index, check) in attributes.Index().Where(one => one.Item.Checked > atHand))
        {
            yield return TooMany($"attributes[{index}].checked", check.Checked);
        }

        Fault TooMany(string field, int count) =>
            LedgerRule.Refusal(
                field,
                Translate($"{count} springs are checked, but the lot has {atHand}; correct the number checked"),
                history
            );
    }

    public static IEnumerable<Fault> WrongGauges(Lot lot, LotInspected inspected, Func<string, Gauge?> gaugeOf)
    {
        foreach (var (key, number) in inspected.GaugesByKey.Distinct())
        {
            var line = LotRequirements.SampleOf(lot, new(key, inspected.Stage ?? InspectionStage.Final))?.Line;
            var gauge = number is null ? null : gaugeOf(number);
            if (line?.Gauge is { } kind && gauge?.Specification?.Kind != kind)
            {
                var name = kind.Name();
                var cause = Translate($"{line.Name}: the control plan asks for a gauge that is registered as a {name}");
                var isRead = inspected.Inspection.Measured.Any(one => one.Key == key && one.Gauge == number);
                yield return new(RuleCodes.GaugeUnsuitable, isRead ? "readings" : "attributes", cause);
            }
        }
    }

    private static void Validate(IReadOnlyList<AttributeCheck> checks, Lot lot, FaultList faults)
    {
        if (checks.DistinctBy(check => check.Characteristic).Count() < checks.Count)
        {
            faults.Add(InputCodes.Duplicate, "attributes", Translate("the count of one characteristic is given twice"));
        }

        foreach (var (index, check) in checks.Take(Samples.MaxReadings).Index())
        {
            check.Validate($"attributes[{index}]", lot.AttributeKeys(), faults);
        }
    }
}
