using GreenDonut;
using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Users;

namespace SpringQms.Server.GraphQL;

internal static class ReactionSchema
{
    public static IRequestExecutorBuilder AddReactions(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<FailedReaction>(type => type.Ignore(reaction => reaction.PartId))
            .AddObjectType<FailedReactionList>()
            .AddInputObjectType<RetryReaction>()
            .AddTypeExtension<ReactionQuery>()
            .AddTypeExtension<ReactionMutation>()
            .AddTypeExtension<FailedReactionFields>()
            .AddTypeExtension<PartReactionFields>()
            .AddDataLoader<StuckLoader>();
}

/// <summary>Failed calculations.</summary>
/// <param name="Nodes">Up to 200 of them. Retrying these makes room for the rest.</param>
/// <param name="TotalCount">How many there are in all.</param>
internal sealed record FailedReactionList(IReadOnlyList<FailedReaction> Nodes, int TotalCount);

/// <summary>Runs a failed calculation again.</summary>
/// <param name="Id">Its id in failedReactions.</param>
internal sealed record RetryReaction(Guid Id);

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

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class ReactionMutation
{
    /// <summary>Runs a failed calculation now, and answers with its part or with the cause of the new failure. For an ADMIN.</summary>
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

[ExtendObjectType<FailedReaction>]
internal sealed class FailedReactionFields
{
    /// <summary>The part that waits for it; null if the message cannot be read.</summary>
    public async Task<Part?> GetPartAsync(
        [Parent] FailedReaction reaction,
        PartLoader parts,
        CancellationToken cancellation
    ) => reaction.PartId is { } id ? await parts.LoadAsync(id, cancellation) : null;
}

[ExtendObjectType<Part>]
internal sealed class PartReactionFields
{
    /// <summary>Whether the calculation that it waits for has failed, and needs an ADMIN's retry.</summary>
    public async Task<bool> GetIsStuckAsync([Parent] Part part, StuckLoader stuck, CancellationToken cancellation) =>
        FailedReactions.AwaitedBy(part) is { } fact && await stuck.LoadAsync(fact, cancellation);
}

internal sealed class StuckLoader(FailedReactions failed, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<FactRecorded, bool>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<FactRecorded, bool>> LoadBatchAsync(
        IReadOnlyList<FactRecorded> keys,
        CancellationToken cancellationToken
    ) => keys.ToDictionary(fact => fact, (await failed.AmongAsync(keys, cancellationToken)).Contains);
}
