using HotChocolate.Types;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Reactions;

/// <summary>Failed calculations.</summary>
/// <param name="Nodes">Up to 200 of them. Retrying these makes room for the rest.</param>
/// <param name="TotalCount">How many there are in all.</param>
internal sealed record FailedReactionList(IReadOnlyList<FailedReaction> Nodes, int TotalCount);

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class ReactionQuery
{
    /// <summary>The calculations that have failed and wait for a retry. For an ADMIN.</summary>
    public async Task<FailedReactionList> GetFailedReactionsAsync(
        [Current] Actor actor,
        FailedReactions failed,
        CancellationToken cancellation
    )
    {
        var page = (await failed.ListAsync(actor, Connections.MaxSize, cancellation)).OrErrors();
        return new(page.Items, page.Total ?? 0);
    }
}
