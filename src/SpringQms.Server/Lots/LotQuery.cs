using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Lots;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class LotQuery
{
    /// <summary>A production lot, or null if there is none of that number.</summary>
    /// <param name="number">Its number.</param>
    public Task<Lot?> GetLotAsync(string number, LotLoader lots, CancellationToken cancellation) =>
        lots.LoadAsync(Lot.IdOf(number), cancellation);

    /// <summary>The lots whose shipped springs await an approver's judgement.</summary>
    [UsePaging]
    public Task<Connection<Lot>> GetLotsInDoubtAsync(IResolverContext context, IQuerySession session) =>
        context.PageAsync(slice => session.LotsInDoubtAsync(slice, context.RequestAborted), lot => lot.Id);

    /// <summary>
    /// The lots in stock that version 0.1.0 released and today's rule would not. They stay released, but are not
    /// shipped until what they lack is made up.
    /// </summary>
    [ReadsWholeStore]
    public Task<IReadOnlyList<LotEvidence>> GetUnsupportedReleasesAsync(
        IQuerySession session,
        CancellationToken cancellation
    ) => session.UnsupportedReleasesAsync(cancellation);

    /// <summary>Production lots, in the order of their numbers.</summary>
    /// <param name="filter">Which of them.</param>
    [UsePaging]
    public Task<Connection<Lot>> GetLotsAsync(LotFilter? filter, IResolverContext context, IQuerySession session) =>
        context.PageAsync(slice => session.LotsAsync(filter ?? new(), slice, context.RequestAborted), lot => lot.Id);
}
