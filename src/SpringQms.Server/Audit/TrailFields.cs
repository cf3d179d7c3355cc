using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Documents.Records;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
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

    /// <summary>
    /// For an event that states a record's values anew, such as DrawingRevised, those that differ from the event that
    /// it replaces. A correction of a lot or of wire has its earlier values in "event" instead.
    /// </summary>
    public async Task<IReadOnlyList<ChangedValue>> GetChangedValuesAsync(
        [Parent] HistoryEntry entry,
        ChangedValuesLoader changes,
        CancellationToken cancellation
    ) => await changes.LoadRequiredAsync(entry.Event, cancellation);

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

internal sealed class ChangedValuesLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<Entry, ChangedValue[]>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<Entry, ChangedValue[]>> LoadBatchAsync(
        IReadOnlyList<Entry> keys,
        CancellationToken cancellationToken
    )
    {
        var changes = await EventChanges.OfAsync(store, keys, cancellationToken);
        return keys.ToDictionary(entry => entry, entry => changes[entry.Stamp].ToArray());
    }
}

internal sealed class HashedTextLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, string>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, string>> LoadBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    ) => await store.HashedTextsAsync(keys, cancellationToken);
}
