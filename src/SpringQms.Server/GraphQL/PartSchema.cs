using GreenDonut;
using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;

namespace SpringQms.Server.GraphQL;

internal static class PartSchema
{
    public static IRequestExecutorBuilder AddParts(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Part>(type =>
                type.Ignore(part => part.SearchText)
                    .Ignore(part => part.LastTrialNumber)
                    .Ignore(part => part.Reports)
                    .Ignore(part => part.Withdrawn)
                    .Ignore(part => part.IsObsolete)
                    .Ignore(part => part.Library)
                    .Ignore(part => part.Lots)
                    .Ignore(part => part.Grams)
            )
            .AddObjectType<Card>(type => type.Ignore(card => card.PartId).Ignore(card => card.Touched))
            .AddTypeExtension<PartVerification>()
            .AddTypeExtension<CardVerification>()
            .AddObjectType<PartPayload>()
            .AddTypeExtension<PartQuery>()
            .AddTypeExtension<PartMutation>()
            .AddTypeExtension<PartSubscription>()
            .AddTypeExtension<PartCards>()
            .AddHistory<Part>(part => part.Updated, part => part.Withdrawn)
            .AddDataLoader<PartLoader>()
            .AddDataLoader<CardLoader>()
            .AddDataLoader<CardsLoader>()
            .AddDataLoader<EntriesLoader>();
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PartQuery
{
    /// <summary>A part, or null if there is none of that number.</summary>
    /// <param name="number">Its number, in any case, with or without spaces, in Latin or Cyrillic look-alike letters.</param>
    /// <param name="asOf">Shows the part, with its card, reports and history, as it stood at this moment.</param>
    public async Task<Part?> GetPartAsync(
        string number,
        DateTimeOffset? asOf,
        PartLoader parts,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        asOf is { } moment
            ? await session.PartAsOfAsync(number, moment, cancellation)
            : await parts.LoadAsync(Part.IdOf(number), cancellation);

    /// <summary>Parts, in the order of their numbers.</summary>
    /// <param name="filter">Which of them.</param>
    [UsePaging]
    public async Task<Connection<Part>> GetPartsAsync(
        PartFilter? filter,
        IResolverContext context,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var slice = context.Slice();
        return (await session.PartsAsync(filter ?? new(), slice, cancellation)).ToConnection(slice, part => part.Id);
    }
}

[ExtendObjectType<Part>]
internal sealed class PartCards
{
    /// <summary>The card in force: the last one approved, which may be an earlier revision's. An obsolete part has none.</summary>
    public async Task<Card?> GetCardAsync([Parent] Part part, CardLoader cards, CancellationToken cancellation) =>
        part is { ApprovedRevision: { } revision, IsObsolete: false }
            ? await cards.LoadAsync(Card.IdOf(part.Id, revision), cancellation)
            : null;

    /// <summary>Every card ever approved, oldest first.</summary>
    public async Task<IEnumerable<Card>> GetCardsAsync(
        [Parent] Part part,
        CardsLoader cards,
        CancellationToken cancellation
    ) => (await cards.LoadAsync(part.Id, cancellation) ?? []).Where(card => card.Revision <= part.ApprovedRevision);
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

internal sealed class PartLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Part>(store, part => part.Id, scheduler, options);

internal sealed class CardLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Card>(store, card => card.Id, scheduler, options);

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
