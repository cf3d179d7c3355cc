using JasperFx.Events;
using Marten;
using Marten.Events.Aggregation;
using Marten.Linq.MatchesSql;

namespace SpringQms.Quality.Store;

/// <summary>
/// A state that is made by applying events in order. Commands, read models and "as of" queries use the same fold.
/// </summary>
public interface IFolded<TSelf>
    where TSelf : class, IFolded<TSelf>
{
    static abstract TSelf? Fold(TSelf? state, Entry entry);
}

public static class Folding
{
    public static T? Fold<T>(this IEnumerable<Entry> entries)
        where T : class, IFolded<T> => entries.Aggregate(default(T), T.Fold);

    /// <summary>A stream's state as it stood at a moment.</summary>
    public static async Task<T?> AsOfAsync<T>(
        this IQuerySession session,
        string key,
        DateTimeOffset moment,
        CancellationToken cancellation
    )
        where T : class, IFolded<T> =>
        (await session.ReadStreamAsync(key, cancellation)).TakeWhile(entry => entry.Stamp.At <= moment).Fold<T>();

    /// <summary>The event at one version of a stream; null if there is none, or it is of another type.</summary>
    public static async Task<T?> ReadEntryAsync<T>(
        this IQuerySession session,
        string key,
        int version,
        CancellationToken cancellation
    )
        where T : Entry
    {
        var found = await session
            .Events.QueryAllRawEvents()
            .Where(stored => stored.StreamKey == key && stored.Version == version)
            .FirstOrDefaultAsync(cancellation);
        return found?.Data as T;
    }

    public static async Task<List<Entry>> ReadStreamAsync(
        this IQuerySession session,
        string key,
        CancellationToken cancellation
    ) => [.. (await session.Events.FetchStreamAsync(key, token: cancellation)).Select(EntryOf)];

    /// <summary>A stream's last event of those that meet a condition in SQL on the columns of mt_events.</summary>
    internal static async Task<Entry?> ReadLastAsync(
        this IQuerySession session,
        string key,
        string condition,
        CancellationToken cancellation
    )
    {
        var last = await session
            .Events.QueryAllRawEvents()
            .Where(stored => stored.StreamKey == key && stored.MatchesSql(condition))
            .OrderByDescending(stored => stored.Version)
            .FirstOrDefaultAsync(cancellation);
        return last?.Data as Entry;
    }

    /// <summary>The events of several streams between two versions, in one query.</summary>
    internal static async Task<ILookup<string, Entry>> ReadStreamsAsync(
        this IQuerySession session,
        string[] keys,
        int afterVersion,
        int upToVersion,
        CancellationToken cancellation
    )
    {
        var events = await session
            .Events.QueryAllRawEvents()
            .Where(stored => stored.StreamKey.IsOneOf(keys))
            .Where(stored => stored.Version > afterVersion && stored.Version <= upToVersion)
            .OrderBy(stored => stored.Version)
            .ToListAsync(cancellation);
        return events.Select(EntryOf).ToLookup(entry => entry.Stamp.Stream);
    }

    private static Entry EntryOf(IEvent stored) => (Entry)stored.Data;
}

/// <summary>Marten's inline projection of a stream onto one document, by the state's own fold.</summary>
internal sealed class FoldProjection<T, TEntry> : SingleStreamProjection<T, string>
    where T : class, IFolded<T>
    where TEntry : class
{
    public FoldProjection()
    {
        Name = typeof(T).Name;
        IncludedEventTypes.AddRange(EntryTypes.Names.Keys.Where(type => type.IsAssignableTo(typeof(TEntry))));
    }

    public override T? Evolve(T? snapshot, string id, IEvent e) =>
        e.Data is Entry entry and TEntry ? T.Fold(snapshot, entry) : snapshot;
}
