using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Audit;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Audit;

[ExtendObjectType<HistoryEntry>]
internal sealed class TrailFields
{
    /// <summary>The key of its stream, such as part/240-1007045-A1.</summary>
    public string GetStream([Parent] HistoryEntry entry) => entry.Event.Stamp.Stream;

    /// <summary>The command's name, or the event that it reacts to, as stream@version.</summary>
    public string GetCause([Parent] HistoryEntry entry) => entry.Event.Stamp.Cause;

    /// <summary>The event that it reacts to; null if a command caused it.</summary>
    public Task<HistoryEntry?> GetCausedByAsync(
        [Parent] HistoryEntry entry,
        AddressLoader entries,
        CancellationToken cancellation
    ) => entries.LoadAsync(entry.Event.Stamp.Cause, cancellation);

    /// <summary>The text whose UTF-8 bytes have the SHA-256 in "hash", made from the event as it is stored.</summary>
    public Task<string> GetHashedTextAsync(
        [Parent] HistoryEntry entry,
        HashedTextLoader texts,
        CancellationToken cancellation
    ) => texts.LoadRequiredAsync(AddressOf(entry), cancellation);

    internal static HistoryEntry Shown(TrailEntry entry) => new(entry.Event, entry.IsWithdrawn);

    internal static string AddressOf(HistoryEntry entry) => new TrailEntry(entry.Event, entry.IsWithdrawn).Address;
}

internal sealed class AddressLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, HistoryEntry>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, HistoryEntry>> LoadBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    ) =>
        (await store.EntriesAtAsync(keys, cancellationToken))
            .OrErrors()
            .ToDictionary(entry => entry.Address, TrailFields.Shown);
}

internal sealed class HashedTextLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, string>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, string>> LoadBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    ) => await store.HashedTextsAsync(keys, cancellationToken);
}
