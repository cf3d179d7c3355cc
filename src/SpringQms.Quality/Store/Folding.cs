using System.Text.Json;
using JasperFx.Events;
using Marten;
using Marten.Events.Aggregation;
using Npgsql;
using SpringQms.Calculations;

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
        var found = await session.ReadEventsAsync(
            "e.stream_id = $1 and e.version = $2",
            [RawSql.Value(key), RawSql.Value(version)],
            cancellation
        );
        return found.SingleOrDefault() as T;
    }

    public static Task<List<Entry>> ReadStreamAsync(
        this IQuerySession session,
        string key,
        CancellationToken cancellation
    ) => session.ReadEventsAsync("e.stream_id = $1 order by e.version", [RawSql.Value(key)], cancellation);

    /// <summary>A stream's last event of those that meet a condition in SQL.</summary>
    internal static async Task<Entry?> ReadLastAsync(
        this IQuerySession session,
        string key,
        string condition,
        CancellationToken cancellation
    )
    {
        var last = $"e.stream_id = $1 and {condition} order by e.version desc limit 1";
        return (await session.ReadEventsAsync(last, [RawSql.Value(key)], cancellation)).SingleOrDefault();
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
        var entries = await session.ReadEventsAsync(
            "e.stream_id = any($1) and e.version > $2 and e.version <= $3 order by e.version",
            [RawSql.Value(keys), RawSql.Value(afterVersion), RawSql.Value(upToVersion)],
            cancellation
        );
        return entries.ToLookup(entry => entry.Stamp.Stream);
    }

    // Marten would read a card's references as they are stored.
    private static async Task<List<Entry>> ReadEventsAsync(
        this IQuerySession session,
        string condition,
        NpgsqlParameter[] values,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(
            $"select e.type, {EventReference.WholeEvent} from mt_events e where {condition}"
        );
        command.Parameters.AddRange(values);
        await using var rows = await session.ExecuteReaderAsync(command, cancellation);
        var entries = new List<Entry>();
        while (await rows.ReadAsync(cancellation))
        {
            var type = EntryTypes.Classes[rows.GetString(0)];
            entries.Add((Entry)JsonSerializer.Deserialize(rows.GetFieldValue<byte[]>(1), type, Json.Stored)!);
        }

        return entries;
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
