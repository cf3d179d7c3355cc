using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Tracing;

/// <summary>The lots that a trace shows.</summary>
/// <param name="Omission">What it leaves out; null if nothing.</param>
internal sealed record TracedLots(IReadOnlyList<Lot> Lots, Text? Omission)
{
    public const int Most = 12;
    internal const string IsRecalled = """d.data -> 'doubts' @> '[{"judged": {"judgement": "RECALL"}}]'""";

    private const int MostRead = 100;
    private const int MostCounted = 10_000;

    /// <summary>The lots whose springs met a wire lot, a charge, a gauge or a machine, in whichever lot.</summary>
    public static async Task<TracedLots> TouchedByAsync(
        IQuerySession session,
        string key,
        CancellationToken cancellation
    )
    {
        var slice = new Slice(MostRead, WithTotal: true) { MostCounted = MostCounted + 1 };
        var first = await session.LotsTouchedAsync(key, slice, cancellation);
        var known = first.Items;
        if (first.HasMore)
        {
            var doubted = await TracedRows.Lots(key, Touch.Doubted).PageAsync<Lot>(session, new(Most), cancellation);
            var held = session.Query<Lot>().TouchedBy(key).Where(lot => lot.Status == LotStatus.Held).Take(Most);
            var recalled = session.Query<Lot>().TouchedBy(key).Where(lot => lot.MatchesSql(IsRecalled)).Take(Most);
            known =
            [
                .. known,
                .. doubted.Items,
                .. await held.ToListAsync(cancellation),
                .. await recalled.ToListAsync(cancellation),
            ];
        }

        var gravestFirst = known
            .DistinctBy(lot => lot.Id)
            .OrderByDescending(lot => lot.IsRecalled)
            .ThenByDescending(lot => TroubleRule.Of(lot) is not null)
            .ThenByDescending(lot => lot.Opening.Stamp.At);
        var total = first.Total > MostCounted ? Translate($"more than {MostCounted}") : Text.Of($"{first.Total}");
        var omission = Translate(
            $"Lots affected: {total}. Only {Most} are shown: first the recalled ones, then those that are "
                + $"held or in doubt. The page of the record that you are tracing lists them all."
        );
        return new([.. gravestFirst.Take(Most)], first.Total > Most ? omission : null);
    }

    public static async Task<TracedLots> LatestOfAsync(IQuerySession session, Part part, CancellationToken cancellation)
    {
        var lots = await session.LoadManyAsync<Lot>(cancellation, part.Lots.TakeLast(Most).Select(Lot.IdOf));
        var omission = Translate($"The latest {Most} lots are shown, of {part.Lots.Count}.");
        return new([.. lots.OrderByDescending(lot => lot.Opening.Stamp.At)], part.Lots.Count > Most ? omission : null);
    }
}
