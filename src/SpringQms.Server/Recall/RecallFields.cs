using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Recall;

[ExtendObjectType<ITraceable>]
internal sealed class RecallFields
{
    /// <summary>The trials that it touched.</summary>
    [UsePaging]
    public Task<Connection<TrialRecord>> GetTrialsAsync(
        [Parent] ITraceable source,
        IResolverContext context,
        IQuerySession session
    ) => PageAsync(session.TrialsTouchedAsync, source, context, trial => trial.Id);

    /// <summary>The production lots that it touched.</summary>
    [UsePaging]
    public Task<Connection<Lot>> GetLotsAsync(
        [Parent] ITraceable source,
        IResolverContext context,
        IQuerySession session
    ) => PageAsync(session.LotsTouchedAsync, source, context, lot => lot.Id);

    /// <summary>
    /// Those of the lots whose springs have left the plant. Their shipments say who received how many.
    /// </summary>
    [UsePaging]
    public Task<Connection<Lot>> GetShippedLotsAsync(
        [Parent] ITraceable source,
        IResolverContext context,
        IQuerySession session
    ) => PageAsync(session.LotsShippedAsync, source, context, lot => lot.Id);

    /// <summary>The cards that rest on a trial which it touched.</summary>
    [UsePaging]
    public Task<Connection<Card>> GetCardsAsync(
        [Parent] ITraceable source,
        IResolverContext context,
        IQuerySession session
    ) => PageAsync(session.CardsTouchedAsync, source, context, card => card.Id);

    /// <summary>The parts with a trial or a lot that it touched.</summary>
    [UsePaging]
    public Task<Connection<Part>> GetPartsAsync(
        [Parent] ITraceable source,
        IResolverContext context,
        IQuerySession session
    ) => PageAsync(session.PartsTouchedAsync, source, context, part => part.Id);

    private static Task<Connection<T>> PageAsync<T>(
        Func<string, Slice, CancellationToken, Task<Page<T>>> recall,
        ITraceable source,
        IResolverContext context,
        Func<T, string> id
    ) => context.PageAsync(slice => recall(source.Id, slice, context.RequestAborted), id);
}

[ExtendObjectType<Card>]
internal sealed class CardRecallFields
{
    /// <summary>
    /// The lots made to it whose springs have left the plant. Their shipments say who received how many.
    /// </summary>
    [UsePaging]
    public Task<Connection<Lot>> GetShippedLotsAsync(
        [Parent] Card card,
        IResolverContext context,
        IQuerySession session
    ) => context.PageAsync(slice => session.LotsShippedAsync(card.Id, slice, context.RequestAborted), lot => lot.Id);
}
