using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Parts;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Parts;

[ExtendObjectType<Part>]
internal sealed class PartCards
{
    /// <summary>
    /// The card in force: the last one approved, which may be an earlier revision's. An obsolete part has none.
    /// </summary>
    public async Task<Card?> GetCardAsync([Parent] Part part, CardLoader cards, CancellationToken cancellation)
    {
        if (part is not { ApprovedRevision: { } revision, IsObsolete: false })
        {
            return null;
        }

        return await cards.LoadAsync(Card.IdOf(part.Id, revision), cancellation);
    }

    /// <summary>Every card ever approved, oldest first.</summary>
    public async Task<IEnumerable<Card>> GetCardsAsync(
        [Parent] Part part,
        CardsLoader cards,
        CancellationToken cancellation
    ) => (await cards.LoadAsync(part.Id, cancellation) ?? []).Where(card => card.IsKnownTo(part));

    /// <summary>What in its route, its control plan or its family keeps lots from being opened today.</summary>
    public async Task<IEnumerable<OpeningObstacle>> GetOpeningObstaclesAsync(
        [Parent] Part part,
        OpeningObstaclesLoader obstacles,
        CancellationToken cancellation
    ) => await obstacles.LoadAsync(part.Id, cancellation) ?? [];
}

// Method 1 stored no conclusion, so a verification is handed out with the one that its neighbours give it.
[ExtendObjectType<Part>]
internal sealed class PartVerification
{
    /// <summary>Null until it has been calculated.</summary>
    [BindMember(nameof(Part.Verification))]
    public Verification? GetVerification([Parent] Part part) => part.Assessment?.Verification ?? part.Verification;
}

[ExtendObjectType<CardContent>]
internal sealed class CardVerification
{
    /// <summary>Its sizes, loads, stresses and checks.</summary>
    [BindMember(nameof(CardContent.Verification))]
    public Verification GetVerification([Parent] CardContent card) => card.Assessment.Verification;
}

internal sealed class CardsLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : GroupedDataLoader<string, Card>(scheduler, options)
{
    protected override async Task<ILookup<string, Card>> LoadGroupedBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        return await session.CardsAsync([.. keys], cancellationToken);
    }
}

internal sealed class OpeningObstaclesLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : GroupedDataLoader<string, OpeningObstacle>(scheduler, options)
{
    protected override async Task<ILookup<string, OpeningObstacle>> LoadGroupedBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        var parts = await session.LoadManyAsync<Part>(cancellationToken, keys);
        return await session.OpeningObstaclesAsync(parts, cancellationToken);
    }
}
