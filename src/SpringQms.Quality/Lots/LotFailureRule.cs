using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A lot gets a report when a spring fails its inspection, when its wire does not suit the card, and when an operation
/// is done outside its limits or left out.
/// </summary>
internal static class LotFailureRule
{
    /// <summary>The report that an event of the lot calls for; null if nothing failed in it.</summary>
    public static ReportDraft? ReportOn(Entry entry, Lot lot, string raisedBy)
    {
        ReportDraft? draft = entry switch
        {
            LotInspected inspected => new(ReportOrigin.Inspection, raisedBy)
            {
                Findings = inspected.Inspection.Checks.Failures(),
            },
            WireJudged judged => new(ReportOrigin.WireCertificate, raisedBy)
            {
                Findings = judged.Fit.Checks.Failures(),
            },
            OperationRecorded record => new(ReportOrigin.Operation, raisedBy)
            {
                Findings = record.Findings,
                Quantity = record.Quantity,
            },
            OperationsSkipped skipped => new(ReportOrigin.Operation, raisedBy)
            {
                Findings = [.. Omissions(skipped, lot)],
                Description = skipped.Reason,
                Quantity = skipped.Quantity,
            },
            _ => null,
        };
        return draft?.Findings is [_, ..] ? draft : null;
    }

    /// <summary>A failed check that is about an operation, and not about a characteristic of the springs.</summary>
    public static Check OperationFinding(Text note) =>
        new("operation", Outcome.Fail, null, null, null, Unit.Ratio.In(default), "route") { Note = note };

    private static IEnumerable<Check> Omissions(OperationsSkipped skipped, Lot lot) =>
        from operation in lot.Opening.Route!.Operations
        where skipped.Operations.Contains(operation.Number)
        select OperationFinding(Translate($"{operation.Name}: left out"));
}
