using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Reacting;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Reactions;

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
