using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Stations;

/// <summary>
/// The springs that wait for operations, in all the lots in work. Only a lot's ledger knows them, so the answer for
/// each lot is remembered with the versions that it was worked out from. Every request asks the store for those
/// versions, and works out again only the lots that have changed, whichever node changed them.
/// </summary>
public sealed class WaitingWork(IDocumentStore store)
{
    private const int LotsAtOnce = 100;

    private const string VersionsOfLotsInWork = """
        select id || '@' || version from mt_streams
        where id = any(array(select id from mt_doc_lot where status in ('Open', 'Held')))
        """;

    private const string VersionsOfStreams = "select id || '@' || version from mt_streams where id = any(?::varchar[])";

    private Dictionary<string, KnownLot> known = [];

    /// <summary>Those with a longest wait come first and held lots last; otherwise the oldest come first.</summary>
    public async Task<IReadOnlyList<QueuedLot>> AtAsync(Workplace workplace, CancellationToken cancellation) =>
        [
            .. from lot in await ReadLotsAsync(cancellation)
            from waiting in lot.Waiting
            where workplace.Does(waiting.Operation)
            orderby waiting.IsHeld, waiting.Operation.LongestWaitHours is null, waiting.Since, waiting.Lot
            select waiting,
        ];

    /// <summary>The equipment that the routes of the lots in work name.</summary>
    public async Task<IReadOnlyList<string>> EquipmentInUseAsync(CancellationToken cancellation) =>
        [.. (await ReadLotsAsync(cancellation)).SelectMany(lot => lot.Equipment).Distinct()];

    private static string StreamOf(string address) => address[..address.LastIndexOf('@')];

    private async Task<IEnumerable<KnownLot>> ReadLotsAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var earlier = known;
        var inWork = await session.QueryAsync<string>(VersionsOfLotsInWork, cancellation);
        var unchanged = inWork.Select(earlier.GetValueOrDefault).OfType<KnownLot>().ToList();

        List<string> sources = [.. unchanged.SelectMany(lot => lot.RestsOn).Select(StreamOf).Distinct()];
        var versions = sources is [] ? [] : await session.QueryAsync<string>(VersionsOfStreams, cancellation, sources);
        var current = versions.ToHashSet();
        var lots = unchanged.Where(lot => lot.RestsOn.All(current.Contains)).ToDictionary(lot => lot.Address);

        var changed = inWork.Where(address => !lots.ContainsKey(address)).Select(StreamOf).ToList();
        foreach (var ids in changed.Chunk(LotsAtOnce))
        {
            var histories = await new LotHistoryReader(session, work: null, cancellation).ReadAsync(ids);
            foreach (var lot in histories.Select(KnownLot.Of))
            {
                lots[lot.Address] = lot;
            }
        }

        // The dictionary is never changed after this, so requests can share it without a lock.
        known = lots;
        return lots.Values;
    }

    /// <param name="Address">The lot's stream and version, as stream@version.</param>
    /// <param name="RestsOn">
    /// The same for its parent lots and its open reports. Anything else that moves its springs, such as a failed check
    /// of a furnace, adds an event to the lot itself.
    /// </param>
    private sealed record KnownLot(
        string Address,
        string[] RestsOn,
        IReadOnlyList<QueuedLot> Waiting,
        string[] Equipment
    )
    {
        public static KnownLot Of(LotHistory history)
        {
            var lot = history.Lot;
            var parents = history.Family.Select(one => one.Id).Where(id => id != lot.Id);
            var streams = parents.Concat(lot.OpenReports.Select(Nonconformance.IdOf));
            var operations = lot.Opening.Route?.Operations ?? [];
            return new(
                lot.Updated.Address,
                [.. streams.Select(id => $"{id}@{history.Sources.StreamOf(id).Count}")],
                QueuedLot.In(lot, history.Rows),
                [.. operations.SelectMany(operation => operation.AllowedEquipment)]
            );
        }
    }
}
