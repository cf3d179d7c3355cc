using Marten;
using SpringQms.Quality.Ledger;
using SpringQms.Quality.Partners;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Lots;

/// <summary>Reads what the ledgers of lots rest on, each stream once and many in one query.</summary>
/// <param name="work">The transaction whose own events count too, if there is one.</param>
internal sealed class LotHistoryReader(IQuerySession session, UnitOfWork? work, CancellationToken cancellation)
{
    private readonly Dictionary<string, IReadOnlyList<Entry>> streams = [];
    private readonly HashSet<string> charges = [];
    private readonly Dictionary<string, Lot> inCharges = [];
    private PartnerDirectory? customers;

    /// <summary>False spares the queries for charges, tests and shared permits, where only samples matter.</summary>
    public bool ReadsCharges { get; init; } = true;

    /// <summary>The histories of those of the lots that exist, as they stand now.</summary>
    public async Task<List<LotHistory>> ReadAsync(IReadOnlyList<string> ids)
    {
        await ReadStreamsAsync(ids);
        var known = ids.Select(StreamOf).Where(entries => entries is not []).ToList();
        var lots = known.ConvertAll(entries => entries.Fold<Lot>()!);
        var sources = await ReadSourcesAsync(lots);
        return lots.ConvertAll(lot => new LotHistory([.. StreamOf(lot.Id)], sources, lot));
    }

    /// <param name="folded">A lot that the transaction has folded from its events.</param>
    public async Task<LotHistory> ReadAsync(Lot folded)
    {
        var sources = await ReadSourcesAsync([folded]);
        return new([.. StreamOf(folded.Id)], sources, folded);
    }

    /// <summary>Each lot at its own version, with all that is known today of what it rests on.</summary>
    public async Task<List<LotHistory>> ReadAsync(IReadOnlyList<Lot> lots)
    {
        var sources = await ReadSourcesAsync(lots);
        return [.. lots.Select(lot => new LotHistory([.. StreamOf(lot.Id).Take(lot.Updated.Version)], sources))];
    }

    private IReadOnlyList<Entry> StreamOf(string key) => work?.WholeStream(key) ?? streams.GetValueOrDefault(key, []);

    private Lot AsItStands(Lot row) => work?.WholeStream(row.Id)?.Fold<Lot>() ?? row;

    private async Task<LotSources> ReadSourcesAsync(IReadOnlyList<Lot> lots)
    {
        var family = lots.DistinctBy(lot => lot.Id).ToDictionary(lot => lot.Id);
        var unread = lots;
        while (unread is not [])
        {
            await ReadStreamsAsync([.. unread.SelectMany(lot => LotSources.StreamsNamedBy(lot).Append(lot.Id))]);
            var parents = unread.SelectMany(lot => lot.Parents).Select(Lot.IdOf).Distinct();
            unread = [.. parents.Where(id => IsNew(id)).Select(id => family[id] = StreamOf(id).Fold<Lot>()!)];
        }

        await ReadChargesAsync(family.Values, exceptId: lots is [var only] ? only.Id : "");
        List<string> parts = ReadsCharges ? [.. lots.Select(lot => lot.PartId).Distinct()] : [];
        List<string> permits = [.. family.Values.SelectMany(lot => lot.Touched).Where(Touch.IsPermit).Distinct()];
        var underPermits = await session.LotsTouchedByAnyAsync(ReadsCharges ? permits : [], cancellation);
        return new(StreamOf, [.. inCharges.Values.Select(AsItStands)])
        {
            UnderSamePermits = [.. underPermits.Select(AsItStands)],
            Customers = permits is [] ? null : customers ??= await session.CustomersAsync(cancellation),
            Tests = parts is [] ? [] : await session.TestsDoubtingAsync(parts, cancellation),
        };

        // A lot that is asked for at an earlier version may be needed whole, as the parent of another.
        bool IsNew(string id) => !family.TryGetValue(id, out var known) || known.Updated.Version < StreamOf(id).Count;
    }

    private async Task ReadStreamsAsync(IReadOnlyList<string> keys)
    {
        string[] unread =
        [
            .. keys.Distinct().Where(key => !streams.ContainsKey(key) && work?.WholeStream(key) is null),
        ];
        if (unread is [])
        {
            return;
        }

        var stored = await session.ReadStreamsAsync(unread, afterVersion: 0, upToVersion: int.MaxValue, cancellation);
        foreach (var key in unread)
        {
            streams[key] = [.. stored[key]];
        }
    }

    // Only the lots' rows say which lots share a charge, and they have the records of the operations too.
    private async Task ReadChargesAsync(IEnumerable<Lot> family, string exceptId)
    {
        var named = family.SelectMany(ChargeLoad.Of).Select(load => Touch.KeyOfCharge(load.Record.Charge!));
        List<string> unread = ReadsCharges ? [.. named.Where(charges.Add)] : [];
        foreach (var row in await session.LotsTouchedByAnyAsync(unread, cancellation, exceptId))
        {
            inCharges[row.Id] = row;
        }
    }
}
