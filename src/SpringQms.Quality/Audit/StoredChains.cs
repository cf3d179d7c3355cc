using System.Buffers;
using System.Runtime.CompilerServices;
using Npgsql;

namespace SpringQms.Quality.Audit;

/// <summary>Reads streams from mt_events, and follows their chains.</summary>
internal static class StoredChains
{
    private const string Events = """
        select e.data::text, e.type, coalesce(e.stream_id, ''), e.version, e.timestamp, e.seq_id,
            coalesce(e.mt_dotnet_type, ''), coalesce(s.version, 0), case
            when e.is_archived is not false then 'is_archived'
            when e.tenant_id is distinct from '*DEFAULT*' then 'tenant_id'
            when e.bdata is not null then 'bdata'
            when s.id is null then 'mt_streams.id'
            when s.is_archived is not false then 'mt_streams.is_archived'
            when s.tenant_id is distinct from '*DEFAULT*' then 'mt_streams.tenant_id'
            when s.type is not null then 'mt_streams.type'
            when s.compacted_version <> 0 then 'mt_streams.compacted_version' end
        from mt_events e left join mt_streams s on s.id = e.stream_id
        """;

    private const string Emptied =
        $"select id from mt_streams s where id <> '{EventTable.Tombstones}' and not exists "
        + $"(select from mt_events where stream_id = s.id)";
    private const int BatchBytes = 1 << 18;
    private const int MostBatchesAhead = 4;

    /// <summary>
    /// Every stream in order, or <paramref name="only"/> these. Batches are hashed on other threads while the next are
    /// read.
    /// </summary>
    public static async IAsyncEnumerable<Chain> ChainsAsync(
        this NpgsqlConnection connection,
        string[]? only,
        bool opensEvents,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var format = await Migration.KnownFormatAsync(connection, cancellation);
        var following = new Queue<Task<List<Chain>>>();
        await foreach (var batch in BatchesAsync(StreamsAsync(connection, only, cancellation)))
        {
            following.Enqueue(Task.Run(() => Follow(batch, opensEvents, format), cancellation));
            if (following.Count > MostBatchesAhead)
            {
                foreach (var chain in await following.Dequeue())
                {
                    yield return chain;
                }
            }
        }

        foreach (var chain in (await Task.WhenAll(following)).SelectMany(chains => chains))
        {
            yield return chain;
        }
    }

    private static List<Chain> Follow(List<StoredStream> batch, bool opensEvents, int format)
    {
        var buffer = new ArrayBufferWriter<byte>();
        return batch.ConvertAll(stream => stream.Follow(buffer, opensEvents, format));
    }

    private static async IAsyncEnumerable<List<StoredStream>> BatchesAsync(IAsyncEnumerable<StoredStream> streams)
    {
        var batch = new List<StoredStream>();
        var bytes = 0L;
        await foreach (var stream in streams)
        {
            batch.Add(stream);
            bytes += stream.Bytes;
            if (bytes >= BatchBytes)
            {
                yield return batch;
                batch = [];
                bytes = 0;
            }
        }

        yield return batch;
    }

    private static async IAsyncEnumerable<StoredStream> StreamsAsync(
        NpgsqlConnection connection,
        string[]? only,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        StoredStream? stream = null;
        var chosen = only is null ? "" : "where e.stream_id = any($1)";
        var events = $"{Events} {chosen} order by e.stream_id, e.version";
        await foreach (var row in connection.RowsAsync(events, Values(), cancellation))
        {
            var id = row.GetString(2);
            if (stream?.Id != id)
            {
                if (stream is not null)
                {
                    yield return stream;
                }

                stream = new(id, row.GetInt64(7));
            }

            stream.Events.Add(EventOf(row));
        }

        if (stream is not null)
        {
            yield return stream;
        }

        var emptied = only is null ? Emptied : $"{Emptied} and id = any($1)";
        await foreach (var row in connection.RowsAsync(emptied, Values(), cancellation))
        {
            yield return new(row.GetString(0), 0);
        }

        NpgsqlParameter[] Values() => only is null ? [] : [RawSql.Value(only)];
    }

    private static StoredEvent EventOf(NpgsqlDataReader row) =>
        new(
            new(row.GetString(1), row.GetFieldValue<byte[]>(0)),
            Version: row.GetInt64(3),
            Microseconds: row.GetFieldValue<long>(4),
            Sequence: row.GetInt64(5),
            ClassName: row.GetString(6),
            OddColumn: row.TextOrNull(8)
        );
}
