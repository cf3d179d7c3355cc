using Marten;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>What leaves a lot for good when a report is closed or its hold is lifted.</summary>
/// <param name="Scrapped">The springs that are scrapped.</param>
/// <param name="Returned">The springs that go back to the supplier.</param>
/// <param name="RejectsWire">Whether their wire is then rejected, for every lot.</param>
public sealed record Removal(int Scrapped, int Returned, bool RejectsWire)
{
    /// <summary>Null if no spring leaves the lot.</summary>
    /// <param name="decision">The decision on all the report's springs, if the closing gives one.</param>
    public static async Task<Removal?> ForeseeAsync(
        IQuerySession session,
        Nonconformance report,
        Lot? lot,
        Decision? decision,
        CancellationToken cancellation
    )
    {
        if (lot is null or { Quantity: 0 } || report.IsSettled)
        {
            return null;
        }

        var decided = report;
        if (report.Disposal is null && decision is { } forAll)
        {
            var histories = await new LotHistoryReader(session, work: null, cancellation).ReadAsync([lot]);
            var springs = ReportSpringsRule.StillCovered(report, histories[0]);
            decided = report with { Quantity = springs, Closure = new(forAll, Reason: "") };
        }

        var scrapped = decided.Springs(Decision.Scrap);
        var returned = decided.Springs(Decision.ReturnToSupplier);
        return scrapped + returned == 0 ? null : new(scrapped, returned, returned > 0 && report.ConcernsWire);
    }
}
