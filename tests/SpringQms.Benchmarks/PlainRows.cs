using Npgsql;
using NpgsqlTypes;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>
/// The rows of one real submission, written again by Npgsql alone: prepared, one round trip a transaction, into a store
/// of its own.
/// </summary>
internal sealed class PlainRows(
    NpgsqlDataSource source,
    List<string> types,
    List<byte[]> events,
    byte[] submitted,
    byte[] verified,
    byte[] message,
    string grams
)
{
    private const string Event = """
        insert into mt_events (seq_id, id, stream_id, version, type, data, mt_dotnet_type)
        values (nextval('mt_events_sequence'), gen_random_uuid(), $1, $2, $3, $4, 'SpringQms.Quality.Parts.' || $3 || ', SpringQms.Quality')
        """;

    public static async Task<PlainRows> OfAsync(string real, string part, byte[] submitted, NpgsqlDataSource source)
    {
        var events = await Sql.RunAsync(
            real,
            "select data::text from mt_events where stream_id = $1 order by version",
            part
        );
        return new(
            source,
            await Sql.RunAsync(real, "select type from mt_events where stream_id = $1 order by version", part),
            events.ConvertAll(System.Text.Encoding.UTF8.GetBytes),
            submitted,
            System.Text.Encoding.UTF8.GetBytes(
                (await Sql.RunAsync(real, "select data::text from mt_doc_part where id = $1", part))[0]
            ),
            Convert.FromHexString(
                (
                    await Sql.RunAsync(
                        real,
                        "select encode(body, 'hex') from wolverine.wolverine_incoming_envelopes limit 1"
                    )
                )[0]
            ),
            (await Sql.RunAsync(real, "select grams::text from mt_doc_part where id = $1", part))[0]
        );
    }

    /// <summary>The fact with its message; the results; the message marked as handled.</summary>
    public async Task SubmitAsync(string part)
    {
        var envelope = Guid.NewGuid();
        await CommitAsync(
            Command("insert into mt_streams (id, version) values ($1, 1)", part),
            Command(Event, part, 1, types[0], Jsonb(events[0])),
            Command(
                "insert into mt_doc_part (id, data, mt_version, status, kind, search_text, grams) "
                    + "values ($1, $2, 1, 'Submitted', 'compression', $1, $3::bigint[])",
                part,
                Jsonb(submitted),
                grams
            ),
            Command(
                "insert into wolverine.wolverine_incoming_envelopes (id, status, owner_id, body, "
                    + "message_type) values ($1, 'Incoming', 1, $2, 'fact-recorded')",
                envelope,
                message
            )
        );
        await CommitAsync([
            .. Enumerable
                .Range(1, 3)
                .Select(index => Command(Event, part, index + 1, types[index], Jsonb(events[index]))),
            Command("update mt_streams set version = 4 where id = $1", part),
            Command(
                "update mt_doc_part set data = $2, mt_version = 4, status = 'Verified' where id = $1",
                part,
                Jsonb(verified)
            ),
        ]);
        await CommitAsync(
            Command(
                "update wolverine.wolverine_incoming_envelopes set status = "
                    + "'Handled', keep_until = now() where id = $1",
                envelope
            )
        );
    }

    private static NpgsqlParameter Jsonb(byte[] json) => new() { Value = json, NpgsqlDbType = NpgsqlDbType.Jsonb };

    private static NpgsqlBatchCommand Command(string sql, params object[] values)
    {
        var command = new NpgsqlBatchCommand(sql);
        command.Parameters.AddRange(
            Array.ConvertAll(values, value => value as NpgsqlParameter ?? new() { Value = value })
        );
        return command;
    }

    private async Task CommitAsync(params NpgsqlBatchCommand[] commands)
    {
        await using var batch = source.CreateBatch();
        Array.ForEach(commands, batch.BatchCommands.Add);
        await batch.ExecuteNonQueryAsync();
    }
}
