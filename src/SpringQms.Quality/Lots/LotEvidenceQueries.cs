using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>Evidence is read from the events, never from a read model.</summary>
public static class LotEvidenceQueries
{
    internal const string IsEarlierRelease = "d.status = 'Released' and d.data -> 'release' -> 'ruleVersion' is null";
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
    ) =>
        (await new LotHistoryReader(session, work: null, cancellation).ReadAsync(lots)).ConvertAll(one => one.Evidence);

    /// <summary>The concessions on each lot, by its id, from the reports alone.</summary>
    public static async Task<ILookup<string, Concession>> ConcessionsAsync(
        this IQuerySession session,
        IEnumerable<Lot> lots,
        CancellationToken cancellation
    )
    {
        var settled = lots.SelectMany(lot =>
                lot.Reports.Except(lot.OpenReports).Union(lot.Inherited?.Reports ?? []).Select(number => (lot, number))
            )
            .ToList();
        var reports = new List<Nonconformance>();
        foreach (var ids in settled.Select(one => Nonconformance.IdOf(one.number)).Distinct().Chunk(LotsAtOnce))
        {
            reports.AddRange(await session.LoadManyAsync<Nonconformance>(cancellation, ids));
        }

        var granted =
            from report in reports
            where report.Conceded > 0
            join ofLot in settled on report.Number equals ofLot.number
            orderby report.Ordinal
            select (ofLot.lot.Id, Concession: Concession.In(report, ofLot.lot)!);
        return granted.ToLookup(one => one.Id, one => one.Concession);
    }

    /// <summary>
    /// The lots in stock that were released by an earlier version, and would not be today. They stay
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

    internal static async Task<IReadOnlyList<Lot>> LotsTouchedByAnyAsync(
        this IQuerySession session,
        List<string> keys,
        CancellationToken cancellation,
        string exceptId = ""
    )
    {
        // Asked for all the keys at once, with &&, PostgreSQL reads every lot as soon as there are a hundred keys.
        const string hasAnyKey = """
            d.id = any(array(
                select lot.id from unnest(?::varchar[]) key join mt_doc_lot lot on lot.touched @> array[key]))
            """;
        var query = session.Query<Lot>().Where(lot => lot.MatchesSql(hasAnyKey, keys) && lot.Id != exceptId);
        return keys is [] ? [] : await query.ToListAsync(cancellation);
    }

    /// <summary>The released lots in stock that an earlier version released.</summary>
    public static IQueryable<Lot> EarlierReleases(this IQuerySession session) =>
        session.Query<Lot>().Where(lot => lot.MatchesSql(IsEarlierRelease));
}
