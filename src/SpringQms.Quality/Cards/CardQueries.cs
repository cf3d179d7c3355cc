using Marten;

namespace SpringQms.Quality.Cards;

public static class CardQueries
{
    public static async Task<ILookup<string, Card>> CardsAsync(
        this IQuerySession session,
        string[] partIds,
        CancellationToken cancellation
    ) =>
        (await session.Query<Card>().Where(card => card.PartId.IsOneOf(partIds)).ToListAsync(cancellation))
            .OrderBy(card => card.Revision)
            .ToLookup(card => card.PartId);
}
