using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Dealings;

/// <summary>Springs that were sent to a subcontractor.</summary>
/// <param name="Lot">Their lot.</param>
/// <param name="Sent">How they were sent.</param>
/// <param name="Cursor">Their place in the list.</param>
public sealed record WorkOfSupplier(Lot Lot, SentToSubcontractor Sent, string Cursor);

/// <summary>What a supplier has delivered and worked on, under any of its spellings.</summary>
public sealed class SupplierDealings
{
    private readonly IQuerySession session;
    private readonly string[] spellings;
    private readonly CancellationToken cancellation;

    private SupplierDealings(IQuerySession session, string[] spellings, CancellationToken cancellation) =>
        (this.session, this.spellings, this.cancellation) = (session, spellings, cancellation);

    /// <summary>The texts that have been entered for this supplier.</summary>
    public IReadOnlyList<string> Spellings => spellings;

    /// <param name="name">Any spelling, whether or not the supplier is registered.</param>
    public static async Task<SupplierDealings> OfAsync(
        IQuerySession session,
        PartnerDirectory suppliers,
        string name,
        CancellationToken cancellation
    ) => new(session, await session.SpellingsInUseAsync(suppliers, name, cancellation), cancellation);

    /// <summary>In the order of their numbers; a slice's key is the wire lot's id.</summary>
    public Task<Page<WireLot>> WireLotsAsync(Slice slice)
    {
        const string ofSupplier = $"{FreeNames.SupplierOfWire} = any(?::text[])";
        List<string> names = [.. spellings];
        return session
            .Query<WireLot>()
            .Where(wire => wire.MatchesSql(ofSupplier, names))
            .ByIdAsync(slice, cancellation);
    }

    /// <summary>The latest first. They are not counted; a slice's key is a consignment's cursor.</summary>
    public Task<Page<WorkOfSupplier>> WorkAsync(Slice slice) =>
        NamesInEvents.PageAsync(
            session,
            (NamesInEvents.OfConsignments, spellings),
            slice,
            (naming, lot) =>
                lot.Dispatches?.FirstOrDefault(one => one.Stamp.Version == naming.EntryVersion) is { } sent
                    ? new WorkOfSupplier(lot, sent, $"{naming.Place}")
                    : null,
            cancellation
        );
}
