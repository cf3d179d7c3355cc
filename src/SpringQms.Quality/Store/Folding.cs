using JasperFx.Events;
using Marten;
using Marten.Events.Aggregation;
using Marten.Linq.MatchesSql;

namespace SpringQms.Quality.Store;

/// <summary>
/// A state that follows from one stream. The same fold serves decisions, the stored read model and "as of".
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

    public static async Task<T?> ReadEntryAsync<T>(
        this IQuerySession session,
        string key,
        int version,
        CancellationToken cancellation
    )
        where T : Entry
    {
        if (
            await session.Events.FetchStreamAsync(key, version, fromVersion: version, token: cancellation)
            is [{ Data: T entry }]
        )
        {
            return entry;
        }

        return null;
    }

    public static async Task<List<Entry>> ReadStreamAsync(
        this IQuerySession session,
        string key,
        CancellationToken cancellation
    ) => [.. (await session.Events.FetchStreamAsync(key, token: cancellation)).Select(stored => (Entry)stored.Data)];

    /// <summary>A stream's last event of those that meet a condition in SQL.</summary>
    internal static async Task<Entry?> ReadLastAsync(
        this IQuerySession session,
        string key,
        string condition,
        CancellationToken cancellation
    )
    {
        var last = await session
            .Events.QueryAllRawEvents()
            .Where(row => row.StreamKey == key && row.MatchesSql(condition))
            .OrderByDescending(row => row.Version)
            .FirstOrDefaultAsync(cancellation);
        return (Entry?)last?.Data;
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
        var rows = await session
            .Events.QueryAllRawEvents()
            .Where(row => row.StreamKey.IsOneOf(keys) && row.Version > afterVersion && row.Version <= upToVersion)
            .OrderBy(row => row.Version)
            .ToListAsync(cancellation);
        return rows.Select(row => (Entry)row.Data).ToLookup(entry => entry.Stamp.Stream);
    }
}

/// <summary>Keeps a folded state as a document, in the transaction of its events.</summary>
internal sealed class FoldProjection<T, TEntry> : SingleStreamProjection<T, string>
    where T : class, IFolded<T>
    where TEntry : Entry
{
    public FoldProjection()
    {
        Name = typeof(T).Name;
        IncludedEventTypes.AddRange(EntryTypes.Names.Keys.Where(type => type.IsAssignableTo(typeof(TEntry))));
    }

    public override T? Evolve(T? snapshot, string id, IEvent e) =>
        e.Data is TEntry entry ? T.Fold(snapshot, entry) : snapshot;
}
