using Marten;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Cards;

public static class CardQueries
{
    /// <summary>The part's latest approved card; null if there is no such part, or it has none.</summary>
    public static async Task<Card?> CardInForceAsync(
        this IQuerySession session,
        string partNumber,
        CancellationToken cancellation
    ) =>
        await session.LoadAsync<Part>(Part.IdOf(partNumber), cancellation) is { ApprovedRevision: { } revision } part
            ? await session.LoadAsync<Card>(Card.IdOf(part.Id, revision), cancellation)
            : null;

    public static async Task<ILookup<string, Card>> CardsAsync(
        this IQuerySession session,
        string[] partIds,
        CancellationToken cancellation
    ) =>
        (await session.Query<Card>().Where(card => card.PartId.IsOneOf(partIds)).ToListAsync(cancellation))
            .OrderBy(card => card.Revision)
            .ToLookup(card => card.PartId);
}
