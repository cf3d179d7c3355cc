using System.Text.Json;
using Marten;
using Marten.Services;
using Npgsql;

namespace SpringQms.Quality.Feed;

/// <summary>
/// Turns the notes of <see cref="FeedInbox"/> into numbered changes. Publishers on all nodes take turns, so the numbers
/// become visible in their order. They wait for no command, and no command waits for them.
/// </summary>
internal sealed class FeedPublisher(IDocumentStore store)
{
    public const string Changes = "springqms_feed";
    public const string LastSequence = $"(select coalesce(max(sequence), 0) from {Changes})";

    private const int NotesAtOnce = 200;

    public static PlainTable Table { get; } =
        new(Changes, $"create table {Changes} (sequence bigint primary key, data jsonb not null)");

    /// <summary>Publishes the oldest notes.</summary>
    /// <returns>Whether more may be waiting.</returns>
    public async Task<bool> PublishSomeAsync(CancellationToken cancellation)
    {
        await using var connection = await store.ConnectAsync(cancellation);
        if (!await connection.FirstAsync<bool>($"select exists (select from {FeedInbox.Name})", cancellation))
        {
            return false;
        }

        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await using var session = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        await session.LockAsync(Changes, cancellation);
        var notes = await TakeNotesAsync(connection, cancellation);
        string[] lots = [.. notes.Select(note => note.Stream).Distinct()];
        var streams = await session.ReadStreamsAsync(lots, afterVersion: 0, upToVersion: int.MaxValue, cancellation);
        var changes = notes.SelectMany(note =>
            LotDifference.In(streams[note.Stream].Take(note.Version), note.AfterVersion)
        );
        await AppendAsync(connection, changes, cancellation);

        // Nobody is given a cursor that a failover could take back.
        await connection.CommitReplicatedAsync(() => transaction.CommitAsync(CancellationToken.None));
        return notes.Count == NotesAtOnce;
    }

    // Transactions on one lot follow each other, so the ids of its notes are in the order of its events.
    private static async Task<List<Note>> TakeNotesAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        const string oldest = $"""
            with taken as (
                delete from {FeedInbox.Name} where id = any(array(select id from {FeedInbox.Name} order by id limit $1))
                returning *)
            select stream, after_version, version from taken order by id
            """;
        return await connection
            .RowsAsync(oldest, [RawSql.Value(NotesAtOnce)], cancellation)
            .Select(row => new Note(row.GetString(0), row.GetInt32(1), row.GetInt32(2)))
            .ToListAsync(cancellation);
    }

    private static Task AppendAsync(
        NpgsqlConnection connection,
        IEnumerable<LotChange> changes,
        CancellationToken cancellation
    )
    {
        const string insert = $"""
            insert into {Changes}
            select {LastSequence} + place, data from unnest($1) with ordinality as added (data, place)
            """;
        byte[][] documents = [.. changes.Select(change => JsonSerializer.SerializeToUtf8Bytes(change, Json.Stored))];
        return connection.RunAsync(insert, cancellation, RawSql.JsonArray(documents));
    }

    private sealed record Note(string Stream, int AfterVersion, int Version);
}
