using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Recall;

/// <summary>
/// Reviews the lots downstream of a wire lot, a gauge, equipment or a charge. Each lot has a transaction of its own, so
/// people go on working meanwhile. A lot that has not had its turn cannot be released or shipped all the same, because
/// its evidence is read from the source itself.
/// </summary>
internal sealed class DownstreamReview(IDocumentStore store, TimeProvider clock, CancellationToken cancellation)
{
    private const int LotsAtOnce = 50;

    /// <summary>
    /// Reviews the first lots only, so that a command with a few lots downstream answers with them held.
    /// </summary>
    public Task BeginAsync(SourceChanged change) => ReviewNextAsync(change, after: null);

    public async Task RunAsync(SourceChanged change)
    {
        string? after = null;
        do
        {
            after = await ReviewNextAsync(change, after);
        } while (after is not null);
    }

    /// <returns>The id of the last lot that was read; null if there are no more.</returns>
    private async Task<string?> ReviewNextAsync(SourceChanged change, string? after)
    {
        Page<Lot> page;
        List<LotHistory> histories;
        await using (var session = store.QuerySession())
        {
            page = await TracedRows.Lots(change.TraceKey).PageAsync<Lot>(session, new(LotsAtOnce, after), cancellation);
            var others = page.Items.Where(lot => lot.Id != change.Cause.Stream).ToList();
            histories = await new LotHistoryReader(session, work: null, cancellation).ReadAsync(others);
        }

        // Most lots of a gauge or a furnace were made long before it failed, and need no lock and no transaction.
        foreach (
            var history in histories.Where(one => new LotReviewRule(one, change.Cause, false).NextStep() is not null)
        )
        {
            await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
            await (await LotWriter.OpenAsync(work, history.Lot.Number))!.ReviewAsync(change.Cause);
            await work.CommitAsync();
        }

        return page.HasMore ? page.Items[^1].Id : null;
    }
}
