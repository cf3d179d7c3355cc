using System.Buffers;
using System.Collections.Frozen;
using System.Runtime.CompilerServices;
using Npgsql;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Audit;

/// <summary>Reads streams from mt_events one at a time, and holds each row's own columns to the event in it.</summary>
internal static class StoredChains
{
    // They follow the event's JSON.
    private const string Columns = """
        e.type, coalesce(e.stream_id, ''), e.version, e.timestamp, e.seq_id,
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
    private const string Assembly = ", SpringQms.Quality";

    private static readonly DateTimeOffset PostgresEpoch = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly FrozenDictionary<string, string> NamesOfClasses = EntryTypes.Classes.ToFrozenDictionary(
        known => known.Value.FullName + Assembly,
        known => known.Key
    );

    /// <summary>Every stream, or <paramref name="only"/> these.</summary>
    public static async IAsyncEnumerable<Chain> ChainsAsync(
        this NpgsqlConnection connection,
        string[]? only,
        bool opensEvents,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var buffer = new ArrayBufferWriter<byte>();
        Chain? chain = null;
        var declared = 0L;
        var sequence = 0L;
        var whole = await EventReference.WholeEventInAsync(connection, cancellation);
        var chosen = only is null ? "" : "where e.stream_id = any($1)";
        var events = $"select {whole}, {Columns} {chosen} order by e.stream_id, e.version";
        await foreach (var row in connection.RowsAsync(events, Values(), cancellation))
        {
            var stream = row.GetString(2);
            if (chain?.Stream != stream)
            {
                if (chain is not null)
                {
                    yield return Ended(chain, declared);
                }

                chain = new(stream, buffer, opensEvents);
                declared = row.GetInt64(7);
                sequence = 0;
            }

            var raw = new RawEvent(row.GetString(1), row.GetFieldValue<byte[]>(0));
            chain.Add(raw);
            chain.Break(
                OddColumn(row, chain, raw.Type, sequence) is { } column
                    ? Findings.Misfiled(stream, chain.Count, column)
                    : null
            );
            sequence = row.GetInt64(5);
        }

        if (chain is not null)
        {
            yield return Ended(chain, declared);
        }

        await foreach (
            var row in connection.RowsAsync(
                only is null ? Emptied : $"{Emptied} and id = any($1)",
                Values(),
                cancellation
            )
        )
        {
            var emptied = new Chain(row.GetString(0), buffer, opensEvents);
            emptied.Break(Findings.MissingStream(emptied.Stream));
            yield return emptied;
        }

        NpgsqlParameter[] Values() => only is null ? [] : [RawSql.Value(only)];
    }

    // The time is read as microseconds, since PostgreSQL has dates that .NET has not.
    private static string? OddColumn(NpgsqlDataReader row, Chain chain, string type, long previousSequence)
    {
        if (row.GetInt64(3) != chain.Count)
        {
            return "version";
        }

        if (row.GetFieldValue<long>(4) != (chain.At - PostgresEpoch).Ticks / TimeSpan.TicksPerMicrosecond)
        {
            return "timestamp";
        }

        if (row.GetInt64(5) <= previousSequence)
        {
            return "seq_id";
        }

        return !MayBeClassOf(type, row.GetString(6)) ? "mt_dotnet_type" : row.TextOrNull(8);
    }

    // Marten would open an event as the class that this column names. A name that no class has any more is harmless:
    // classes may be renamed.
    private static bool MayBeClassOf(string type, string className)
    {
        if (NamesOfClasses.TryGetValue(className, out var named))
        {
            return named == type;
        }

        return className.EndsWith(Assembly, StringComparison.Ordinal);
    }

    private static Chain Ended(Chain chain, long declared)
    {
        if (declared > chain.Count)
        {
            chain.Break(Findings.Missing(chain.Stream, chain.Count + 1));
        }
        else if (declared < chain.Count)
        {
            chain.Break(Findings.Misfiled(chain.Stream, chain.Count, "mt_streams.version"));
        }

        return chain;
    }
}
