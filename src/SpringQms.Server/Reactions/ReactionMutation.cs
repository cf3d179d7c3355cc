using GreenDonut;
using HotChocolate.Types;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Reactions;

/// <summary>Runs a failed calculation again.</summary>
/// <param name="Id">Its id in failedReactions.</param>
internal sealed record RetryReaction(Guid Id);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class ReactionMutation
{
    /// <summary>
    /// Runs a failed calculation now, and answers with its part or with the cause of the new failure. For an ADMIN.
    /// </summary>
    public async Task<PartPayload> RetryReactionAsync(
        RetryReaction input,
        [Current] Actor actor,
        FailedReactions failed,
        DataLoaderOptions loaders,
        CancellationToken cancellation
    )
    {
        var result = await failed.RetryAsync(actor, input.Id, cancellation);
        loaders.Cache?.Clear();
        return new(result.Value, result.Refusals());
    }
}
