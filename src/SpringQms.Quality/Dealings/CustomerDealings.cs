using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Dealings;

/// <summary>A part that is made for a customer.</summary>
/// <param name="PartNumber">The plant's number.</param>
/// <param name="Name">The part's name.</param>
/// <param name="CustomerPartNumber">The customer's own number; null if none is recorded.</param>
/// <param name="Lots">The lots that were opened for this customer, or shipped to them.</param>
public sealed record PartOfCustomer(string PartNumber, string? Name, string? CustomerPartNumber, int Lots);

/// <summary>A shipment to a customer.</summary>
/// <param name="Lot">Its lot.</param>
/// <param name="Shipment">The shipment, as corrected.</param>
/// <param name="Cursor">Its place in the list.</param>
public sealed record ShipmentToCustomer(Lot Lot, SpringsShipped Shipment, string Cursor);

/// <summary>What has been made for a customer and shipped to them, under any of their spellings.</summary>
public sealed class CustomerDealings
{
    internal const string CustomersOfLot = $"{QueryIndex.CustomersOf}(d.data)";

    private const string LotsByPart =
        $"select part_id, count(*)::int from mt_doc_lot d where {CustomersOfLot} && (select $1) group by part_id";

    private readonly IQuerySession session;
    private readonly Partner? record;
    private readonly string[] spellings;
    private readonly CancellationToken cancellation;

    private CustomerDealings(
        IQuerySession session,
        Partner? record,
        string[] spellings,
        CancellationToken cancellation
    ) => (this.session, this.record, this.spellings, this.cancellation) = (session, record, spellings, cancellation);

    /// <summary>The texts that have been entered for this customer.</summary>
    public IReadOnlyList<string> Spellings => spellings;

    /// <param name="name">Any spelling, whether or not the customer is registered.</param>
    public static async Task<CustomerDealings> OfAsync(
        IQuerySession session,
        PartnerDirectory customers,
        string name,
        CancellationToken cancellation
    ) =>
        new(
            session,
            customers.Find(name),
            await session.SpellingsInUseAsync(customers, name, cancellation),
            cancellation
        );

    /// <summary>In the order of their numbers; a slice's key is the part's number.</summary>
    public async Task<Page<PartOfCustomer>> PartsAsync(Slice slice)
    {
        var lots = await LotsByPartAsync();
        var after = slice.After is null ? "" : Part.IdOf(slice.After);
        var ids = lots.Keys.Where(id => string.CompareOrdinal(id, after) > 0).Order(StringComparer.Ordinal).ToList();
        var parts = await session.LoadManyAsync<Part>(cancellation, ids.Take(slice.Size));
        var items = parts
            .OrderBy(part => part.Id, StringComparer.Ordinal)
            .Select(part => new PartOfCustomer(part.Number, part.Name, record?.NumberOf(part.Number), lots[part.Id]));
        return new([.. items], ids.Count > slice.Size, lots.Count);
    }

    /// <summary>Whether each of some parts is this customer's.</summary>
    public async Task<Predicate<string>> OwnPartsAsync()
    {
        var lots = await LotsByPartAsync();
        return number => lots.ContainsKey(Part.IdOf(number));
    }

    /// <summary>The latest entered first. They are not counted; a slice's key is a shipment's cursor.</summary>
    public Task<Page<ShipmentToCustomer>> ShipmentsAsync(Slice slice) =>
        NamesInEvents.PageAsync(
            session,
            (NamesInEvents.OfShipments, spellings),
            slice,
            (naming, lot) =>
                lot.ShipmentAt(naming.EntryVersion) is { } shipment && shipment.Customer == naming.Name
                    ? new ShipmentToCustomer(lot, shipment, $"{naming.Place}")
                    : null,
            cancellation
        );

    /// <summary>The lots with stock that were opened for them, or of which they have had some.</summary>
    public Task<Page<Lot>> LotsInStockAsync(Slice slice)
    {
        // The list of ids keeps the planner from working out the customers of every lot in the order of ids.
        const string ofCustomer = $"""
            d.id = any(array(select id from mt_doc_lot d where {CustomersOfLot} && (select ?::text[])
                and status in ('Open', 'Held', 'Released')))
            """;
        List<string> names = [.. spellings];
        return session.Query<Lot>().Where(lot => lot.MatchesSql(ofCustomer, names)).ByIdAsync(slice, cancellation);
    }

    private async Task<Dictionary<string, int>> LotsByPartAsync()
    {
        var counted = await session.ListAsync(
            LotsByPart,
            [RawSql.Value(spellings)],
            row => (Id: row.GetString(0), Lots: row.GetInt32(1)),
            cancellation
        );
        var numbered = (record?.PartNumbers ?? []).Select(part => (Id: Part.IdOf(part.PartNumber), Lots: 0));
        return counted.UnionBy(numbered, one => one.Id).ToDictionary();
    }
}
