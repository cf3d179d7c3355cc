using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Feed;
using SpringQms.Quality.Users;
using SpringQms.Quality.Webhooks;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Feed;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class FeedQuery
{
    /// <summary>
    /// What has happened to the springs of all lots, for an ERP to poll. Whoever goes on from each page's endCursor,
    /// which an empty page has too, sees every change once. The cursor "latest" passes over all that has happened.
    /// </summary>
    [UsePaging]
    public async Task<Connection<LotChange>> GetChangesAsync(IResolverContext context, LotFeed feed)
    {
        var after = context.ArgumentValue<string?>("after");
        var size = context.ArgumentValue<int?>("first") ?? Connections.UsualSize;
        var page = (await feed.ReadAsync(after, size, context.RequestAborted)).OrErrors();
        Edge<LotChange>[] edges =
        [
            .. page.Changes.Select(change => new Edge<LotChange>(change, LotFeed.CursorOf(change))),
        ];
        var info = new ConnectionPageInfo(page.HasMore, after is not null, edges.FirstOrDefault()?.Cursor, page.Cursor);
        return new(edges, info, int.CreateSaturating(page.Total));
    }

    /// <summary>The webhooks in use, with what each has failed to receive. For an ADMIN.</summary>
    public async Task<IReadOnlyList<WebhookStanding>> GetWebhooksAsync(
        [Current] Actor actor,
        IQuerySession session,
        CancellationToken cancellation
    ) => (await session.WebhooksAsync(actor, cancellation)).OrErrors();
}
