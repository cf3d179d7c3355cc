using Marten;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Dealings;

/// <summary>An event that names a firm.</summary>
/// <param name="Place">Its place among all the store's events.</param>
/// <param name="EntryVersion">The version of the shipment or the consignment that it records or corrects.</param>
/// <param name="Name">The firm, exactly as it was typed.</param>
internal sealed record Naming(long Place, string LotId, int EntryVersion, string Name);

/// <summary>
/// Reads the names of customers and subcontractors off their index on the events, so that no query here grows with the
/// number of lots. A name that was corrected afterwards is still among them.
/// </summary>
internal static class NamesInEvents
{
    public static readonly string[] OfShipments = ["SpringsShipped", "ShipmentCorrected"];
    public static readonly string[] OfCustomers = [.. OfShipments, "LotOpened", "LotAmended"];
    public static readonly string[] OfConsignments = ["SentToSubcontractor"];

    private const string Name = EventTable.FirmNamed;
    private const string Indexed = $"{EventTable.NamesFirm} and type = asked";

    // Each step asks the index for the next greater name, which PostgreSQL's own "distinct" would not do.
    private const string Distinct = $"""
        with recursive names (asked, name) as (
            select asked, '' collate "C" from unnest($1) asked
            union all
            select asked, (select {Name} from mt_events where {Indexed} and {Name} > name order by 1 limit 1)
            from names where name is not null)
        select distinct name from names where name <> ''
        """;

    private const string Latest = $"""
        select naming.*, name from unnest($1) asked, unnest($2) name, lateral (
            select seq_id, stream_id, coalesce((data -> 'shipment' -> 'stamp' ->> 'version')::int, version::int)
            from mt_events where {Indexed} and {Name} = name and seq_id < $3 order by seq_id desc limit $4) naming
        order by seq_id desc limit $4
        """;

    public static Task<List<string>> DistinctAsync(
        IQuerySession session,
        string[] types,
        CancellationToken cancellation
    ) => session.ListAsync(Distinct, [RawSql.Value(types)], row => row.GetString(0), cancellation);

    /// <summary>Newest first; a slice's key is an event's place.</summary>
    /// <param name="read">What an event stands for today; null if that is withdrawn, or names another firm.</param>
    public static async Task<Page<T>> PageAsync<T>(
        IQuerySession session,
        (string[] Types, string[] Names) asked,
        Slice slice,
        Func<Naming, Lot, T?> read,
        CancellationToken cancellation
    )
        where T : class
    {
        var before = long.TryParse(slice.After, out var place) ? place : long.MaxValue;
        var batch = slice.Size + 1;
        List<T> items = [];
        List<Naming> namings;
        do
        {
            namings = await session.ListAsync(
                Latest,
                [RawSql.Value(asked.Types), RawSql.Value(asked.Names), RawSql.Value(before), RawSql.Value(batch)],
                row => new Naming(row.GetInt64(0), row.GetString(1), row.GetInt32(2), row.GetString(3)),
                cancellation
            );
            var lots = await session.LoadManyAsync<Lot>(cancellation, namings.Select(one => one.LotId).Distinct());
            items.AddRange(namings.Join(lots, one => one.LotId, lot => lot.Id, read).OfType<T>());
            before = namings.LastOrDefault()?.Place ?? 0;
        } while (namings.Count == batch && items.Count < batch);

        return new([.. items.Take(slice.Size)], items.Count > slice.Size, Total: null);
    }
}
