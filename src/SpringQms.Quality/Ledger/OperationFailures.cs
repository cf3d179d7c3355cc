using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Ledger;

/// <summary>
/// An operation fails by its own values, by those that another record gives for its furnace charge, by a failed check
/// of its equipment, and by too long a wait before it.
/// </summary>
internal static class OperationFailures
{
    /// <summary>A failed check that is about an operation, and not about a characteristic of the springs.</summary>
    public static Check Finding(Text note) =>
        new("operation", Outcome.Fail, null, null, null, Unit.Ratio.In(default), "route") { Note = note };

    public static IEnumerable<Check> OutsideLimits(RouteOperation operation, IReadOnlyList<ActualValue> values) =>
        from setting in operation.Settings
        join value in values on setting.Key equals value.Key
        where !new Limits(setting.Lower, setting.Upper).Contains(value.Value)
        select Finding(Text.Of($"{operation.Name}. {setting.Name}")) with
        {
            Actual = value.Value,
            Lower = setting.Lower,
            Upper = setting.Upper,
        };

    /// <param name="versions">The record as it was entered, and then as each correction left it.</param>
    public static IEnumerable<Failure> OfOwnValues(IReadOnlyList<OperationRecorded> versions)
    {
        OperationRecorded? before = null;
        foreach (var version in versions)
        {
            var isOfMoreSprings = version.Findings is not [] && version.Quantity > before?.Quantity;
            if (isOfMoreSprings || version.Findings.Except(before?.Findings ?? []).Any())
            {
                yield return Of(version.LastEntered, version, version.Findings);
            }

            before = version;
        }
    }

    /// <summary>A charge has one set of values, so what any record says of it is held against each lot in it.</summary>
    public static IEnumerable<Failure> OfCharge(OperationRecorded record, Lot lot, ILookup<string, ChargeLoad> charges)
    {
        if (record.Charge is not { } charge)
        {
            return [];
        }

        var operation = lot.OperationOf(record);
        var failures =
            from other in charges[Touch.KeyOfCharge(charge)]
            where other.IsSameHeatAs(lot, operation)
            let findings = OutsideLimits(operation, other.Record.Values).Except(record.Findings).ToList()
            where findings is not []
            orderby other.Record.LastEntered.At
            let note = Translate($"charge {charge}, as it is recorded on lot {other.Lot.Number}")
            select (
                other.Record,
                Findings: findings.ConvertAll(one => one with { Note = Text.Of($"{one.Note!}; {note}") })
            );
        return failures
            .DistinctBy(failed => string.Join(' ', failed.Findings.Select(finding => finding.Actual)))
            .Select(failed => Of(failed.Record.LastEntered, record, failed.Findings));
    }

    public static IEnumerable<Failure> OfEquipment(OperationRecorded record, Lot lot, LotSources sources)
    {
        var periods = sources.SuspectPeriodsOfEquipment(record.Equipment);
        var doneAt = Moment.Of(record.Stamp, record.DoneAt).At;
        return from period in periods
                .Where(period => period.Includes(doneAt))
                .OrderBy(one => one.Source.Version)
                .Take(1)
            let name = lot.OperationOf(record).Name
            let note = Translate($"{name}: a check of {record.Equipment} has failed or has been withdrawn")
            select Of(period.Source, record, [Finding(note)]);
    }

    public static Failure OfWait(OperationRecorded record, RouteOperation operation, double hours)
    {
        var finding = Finding(Translate($"{operation.Name}. Wait after the operation before it, h")) with
        {
            Actual = Math.Round(hours, 2),
            Upper = operation.LongestWaitHours,
        };
        var failure = Of(record.LastEntered, record, [finding]);
        return failure with { Report = failure.Report with { Source = SourceOfWait(record) } };
    }

    public static string SourceOfWait(OperationRecorded record) => $"{record.Stamp.Address} wait";

    public static Failure Of(Stamp found, OperationRecorded record, IReadOnlyList<Check> findings) =>
        Failure.Of(found, ReportOrigin.Operation, draft =>
            draft with
            {
                Findings = findings,
                Records = [record.Stamp.Address],
            }
        );
}
