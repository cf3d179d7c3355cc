using System.Text.Json;
using Npgsql;
using static SpringQms.Quality.Store.Format2References;

namespace SpringQms.Quality.Store;

/// <summary>
/// Replaces the references of a store of format 2 with what they stand for, in the caller's transaction. No row is made
/// anew from its events, so whatever was altered before the migration is still found after it.
/// </summary>
internal static class Format2Upgrade
{
    private const int StreamsAtOnce = 100;

    private const string Begin = """
        lock table mt_events, mt_doc_part, mt_doc_card, mt_doc_trial;
        drop trigger if exists springqms_lean_card on mt_events;
        drop function if exists springqms_lean_card;
        alter table mt_events disable trigger springqms_guard
        """;

    private const string End = "alter table mt_events enable always trigger springqms_guard";

    public static async Task RunAsync(NpgsqlConnection connection)
    {
        await connection.RunAsync(Begin, CancellationToken.None);
        foreach (var streams in (await StreamsWithReferencesAsync(connection)).Chunk(StreamsAtOnce))
        {
            var references = streams.ToDictionary(stream => stream, _ => new Format2References());
            await ResolveCardsAsync(connection, references);
            foreach (var table in StreamColumns.Keys)
            {
                await ResolveRowsAsync(connection, table, references);
            }
        }

        foreach (var table in StreamColumns.Keys)
        {
            await connection.RunAsync(RefuseLeanRows(table), CancellationToken.None);
        }

        await connection.RunAsync(End, CancellationToken.None);
    }

    // A server of 0.2.0 that was left running would go on writing references. This makes its commands fail instead.
    private static string RefuseLeanRows(string table) =>
        $"""
            alter table {table} drop constraint if exists springqms_format_3,
                add constraint springqms_format_3 check (not {IsLeanRow}) not valid
            """;

    private static Task<string[]> StreamsWithReferencesAsync(NpgsqlConnection connection)
    {
        const string ofCards =
            $"select stream_id from mt_events where type = '{CardType}' and data @? '$.**.\"$event\"'";
        var ofRows = StreamColumns.Select(table => $" union select {table.Value} from {table.Key} where {IsLeanRow}");
        var sql = $"select array_remove(array({ofCards}{string.Concat(ofRows)})::text[], null)";
        return connection.FirstAsync<string[]>(sql, CancellationToken.None);
    }

    /// <summary>Also adds the streams' events to <paramref name="references"/>.</summary>
    private static async Task ResolveCardsAsync(
        NpgsqlConnection connection,
        Dictionary<string, Format2References> references
    )
    {
        const string events = """
            select stream_id, version, type, data::text, seq_id from mt_events where stream_id = any($1) order by 1, 2
            """;
        var cards = new Dictionary<long, byte[]>();
        var streams = RawSql.Value(references.Keys.ToArray());
        await foreach (var row in connection.RowsAsync(events, [streams], CancellationToken.None))
        {
            var (type, stored) = (row.GetString(2), row.GetFieldValue<byte[]>(3));
            var resolved = references[row.GetString(0)].Add(row.GetInt64(1), type, stored);
            if (type == CardType && AreIn(stored) && MatchesItsHash(resolved))
            {
                cards.Add(row.GetInt64(4), resolved);
            }
        }

        await ReplaceDataAsync(connection, "mt_events", "seq_id", cards);
    }

    private static async Task ResolveRowsAsync(
        NpgsqlConnection connection,
        string table,
        Dictionary<string, Format2References> references
    )
    {
        var rows = await LeanRowsAsync(connection, table, [.. references.Keys], CancellationToken.None);
        var resolved = rows.ToDictionary(row => row.Id, row => references[row.Stream].Resolve(row.WithId));
        await ReplaceDataAsync(connection, table, "id", resolved);
    }

    private static bool MatchesItsHash(byte[] card)
    {
        try
        {
            using var json = JsonDocument.Parse(card);
            var hash = json.RootElement.GetProperty("stamp").GetProperty("hash");
            return hash.ValueEquals(HashChain.HashOf(CardType, json.RootElement));
        }
        catch (Exception error) when (Damage.Caused(error))
        {
            return false;
        }
    }

    private static Task ReplaceDataAsync<TKey>(
        NpgsqlConnection connection,
        string table,
        string keyColumn,
        Dictionary<TKey, byte[]> data
    )
        where TKey : notnull =>
        connection.RunAsync(
            $"update {table} set data = given.data from unnest($1, $2) given (key, data) where {keyColumn} = given.key",
            CancellationToken.None,
            RawSql.Value(data.Keys.ToArray()),
            RawSql.JsonArray([.. data.Values])
        );
}
