using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Lots;

/// <summary>Evidence is read from the events, never from a read model.</summary>
public static class LotEvidenceQueries
{
    internal const string IsEarlierRelease = "d.status = 'Released' and d.data -> 'release' -> 'evidence' is null";
    private const int LotsAtOnce = 200;

    /// <summary>For the lot at its own version, with all that is known today of its gauges.</summary>
    public static async Task<LotEvidence> EvidenceOfAsync(
        this IQuerySession session,
        Lot lot,
        CancellationToken cancellation
    ) => (await session.EvidenceOfAsync([lot], cancellation))[0];

    public static async Task<IReadOnlyList<LotEvidence>> EvidenceOfAsync(
        this IQuerySession session,
        IReadOnlyList<Lot> lots,
        CancellationToken cancellation
    ) => [.. (await session.HistoriesAsync(lots, cancellation)).Select(LotEvidence.Of)];

    /// <summary>The concessions on each lot, by its id, from the reports alone.</summary>
    public static async Task<ILookup<string, Concession>> ConcessionsAsync(
        this IQuerySession session,
        IEnumerable<Lot> lots,
        CancellationToken cancellation
    )
    {
        var reports = new List<Nonconformance>();
        var settled = lots.SelectMany(lot => lot.Reports.Except(lot.OpenReports)).Select(Nonconformance.IdOf);
        foreach (var ids in settled.Distinct().Chunk(LotsAtOnce))
        {
            reports.AddRange(await session.LoadManyAsync<Nonconformance>(cancellation, ids));
        }

        var granted = reports.Where(report => report.Conceded > 0).OrderBy(report => report.Ordinal);
        return granted.ToLookup(report => Lot.IdOf(report.Lot!), report => Concession.In(report)!);
    }

    /// <summary>
    /// The lots in stock that were released before releases rested on evidence, and would not be today. They stay
    /// released, but are not shipped until what they lack is made up.
    /// </summary>
    public static async Task<IReadOnlyList<LotEvidence>> UnsupportedReleasesAsync(
        this IQuerySession session,
        CancellationToken cancellation
    )
    {
        var earlier = session.EarlierReleases();
        var unsupported = new List<LotEvidence>();
        Page<Lot>? page = null;
        while (page is null or { HasMore: true })
        {
            page = await earlier.ByIdAsync(new(LotsAtOnce, page?.Items[^1].Id), cancellation);
            var evidence = await session.EvidenceOfAsync(page.Items, cancellation);
            unsupported.AddRange(evidence.Where(one => LotReleaseRule.Lacks(one).Count > 0));
        }

        return unsupported;
    }

    /// <summary>The released lots in stock whose release names no evidence.</summary>
    public static IQueryable<Lot> EarlierReleases(this IQuerySession session) =>
        session.Query<Lot>().Where(lot => lot.MatchesSql(IsEarlierRelease));

    internal static async Task<List<LotHistory>> HistoriesAsync(
        this IQuerySession session,
        IReadOnlyList<Lot> lots,
        CancellationToken cancellation
    )
    {
        string[] keys = [.. lots.Select(lot => lot.Id).Union(lots.SelectMany(StreamsNamedBy))];
        var streams = await session.ReadStreamsAsync(keys, afterVersion: 0, upToVersion: int.MaxValue, cancellation);
        return [.. lots.Select(lot => new LotHistory([.. streams[lot.Id].Take(lot.Updated.Version)], streams))];
    }

    /// <summary>Of the lots with these ids, as they stand now.</summary>
    internal static async Task<List<LotHistory>> HistoriesAsync(
        this IQuerySession session,
        string[] ids,
        CancellationToken cancellation
    )
    {
        var lots = await session.ReadStreamsAsync(ids, afterVersion: 0, upToVersion: int.MaxValue, cancellation);
        string[] keys = [.. lots.SelectMany(entries => StreamsNamedBy(entries.Fold<Lot>()!)).Distinct()];
        var named = await session.ReadStreamsAsync(keys, afterVersion: 0, upToVersion: int.MaxValue, cancellation);
        return [.. ids.Where(lots.Contains).Select(id => new LotHistory([.. lots[id]], named))];
    }

    private static IEnumerable<string> StreamsNamedBy(Lot lot) =>
        lot.Reports.Select(Nonconformance.IdOf).Concat(lot.Touched.Where(Touch.IsGauge));
}
