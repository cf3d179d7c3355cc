using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.PeriodicTests;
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

    // A test may be defined after a lot was made, so no lot has its key. It reaches the lots of its parts.
    private const string DoubtedByTest =
        "part_id in (select unnest(doubted_part_ids) from mt_doc_periodic_test where id = ?)";

    // Like every condition here, it takes the trace key as its one parameter.
    private const string UnderCustomersPermit = $"""
        ? = '{Touch.CustomersPermits}'
        and touched && array(select p.id from mt_doc_permit p where p.data -> 'terms' ->> 'customer' is not null)
        """;

    /// <summary>
    /// Reviews the lots that were changed last. A command does so before it answers, so that the lots which people are
    /// working on are held by then.
    /// </summary>
    public async Task ReviewLatestAsync(SourceChanged change)
    {
        // Without "materialized", the planner may hope to reach the limit early, and read the whole table.
        var condition = IndirectCondition(change.TraceKey) ?? "touched @> array[?]::varchar[]";
        var latest = $"""
            with traced as materialized (select id, mt_last_modified from mt_doc_lot where {condition})
            select id from traced order by mt_last_modified desc limit ?
            """;
        IReadOnlyList<string> ids;
        await using (var session = store.QuerySession())
        {
            ids = await session.QueryAsync<string>(latest, cancellation, change.TraceKey, LotsAtOnce);
        }

        await ReviewAsync(ids, change.Cause);
    }

    /// <summary>Reviews the next lots in the order of their ids.</summary>
    /// <returns>The message that asks for the lots after those; null if there are none.</returns>
    public async Task<SourceChanged?> ReviewNextAsync(SourceChanged change)
    {
        string[] ids;
        await using (var session = store.QuerySession())
        {
            var (key, _, after) = change;
            var condition = IndirectCondition(key);
            var next = $"select id from mt_doc_lot where {condition} and id > ? order by id limit ?";
            ids = condition is not null
                ? [.. await session.QueryAsync<string>(next, cancellation, key, after ?? "", LotsAtOnce + 1)]
                : await TracedRows.Lots(key).IdsAsync(session, new(LotsAtOnce, after), cancellation);
        }

        await ReviewAsync([.. ids.Take(LotsAtOnce)], change.Cause);
        return ids.Length > LotsAtOnce ? change with { After = ids[LotsAtOnce - 1] } : null;
    }

    /// <summary>The condition on the lots of a key that they do not carry themselves; otherwise null.</summary>
    private static string? IndirectCondition(string key) =>
        key switch
        {
            Touch.CustomersPermits => UnderCustomersPermit,
            _ when PeriodicTest.IsId(key) => DoubtedByTest,
            _ => null,
        };

    private async Task ReviewAsync(IReadOnlyList<string> ids, Stamp cause)
    {
        List<LotHistory> histories;
        await using (var session = store.QuerySession())
        {
            // The lot whose own entry is the cause was reviewed with that entry.
            var others = ids.Where(id => id != cause.Stream).ToList();
            histories = await new LotHistoryReader(session, work: null, cancellation).ReadAsync(others);
        }

        // Most lots of a gauge or a furnace were made long before it failed, and need no lock and no transaction.
        foreach (var history in histories.Where(one => new LotReviewRule(one, cause, false).NextStep() is not null))
        {
            await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
            await (await LotWriter.OpenAsync(work, history.Lot.Number))!.ReviewAsync(cause);
            await work.CommitAsync();
        }
    }
}
