using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Audit;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class TrailQuery
{
    /// <summary>
    /// The events of all streams in the order of time. Those of users are shown only to an ADMIN or an AUDITOR.
    /// </summary>
    /// <param name="filter">Which of them.</param>
    /// <param name="newestFirst">Reverses the order.</param>
    [UsePaging(typeof(NonNullType<ObjectType<HistoryEntry>>))]
    public async Task<Connection<HistoryEntry>> GetTrailAsync(
        TrailFilter? filter,
        [Current] Actor actor,
        IResolverContext context,
        IQuerySession session,
        bool newestFirst = false
    )
    {
        var slice = context.Slice();
        var found = await session.TrailAsync(actor, filter ?? new(), slice, newestFirst, context.RequestAborted);
        var (items, hasMore, total) = found.OrErrors();
        var page = new Page<HistoryEntry>([.. items.Select(TrailFields.Shown)], hasMore, total);
        return page.ToConnection(slice, TrailFields.AddressOf);
    }
}
