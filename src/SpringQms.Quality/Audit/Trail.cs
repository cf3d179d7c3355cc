using System.Globalization;
using System.Text;
using System.Text.Json;
using Marten;
using Npgsql;

namespace SpringQms.Quality.Audit;

/// <summary>An event as the trail gives it.</summary>
public sealed record TrailEntry(Entry Event, bool IsWithdrawn)
{
    /// <summary>Its stream and version, as stream@version.</summary>
    public string Address => Event.Stamp.Address;
}

/// <summary>The events of all streams together.</summary>
public static class Trail
{
    private static readonly string[] Withdrawals =
    [
        .. EntryTypes.Names.Where(one => one.Key.IsAssignableTo(typeof(IWithdrawal))).Select(one => one.Value),
    ];

    private static readonly string Select = $"""
        select e.type, e.data::text, e.stream_id, e.version, exists (
            select from mt_events later where later.stream_id = e.stream_id and later.version > e.version
                and later.{EventTable.MayWithdraw} and later.type in ('{string.Join("', '", Withdrawals)}')
                and later.data ->> 'entryVersion' = e.version::text)
        from mt_events e
        """;

    /// <summary>
    /// In the order of time; a slice's key is the entry's address. Users' streams are left out for whoever may not see
    /// users.
    /// </summary>
    public static async Task<Result<Page<TrailEntry>>> TrailAsync(
        this IQuerySession session,
        Actor actor,
        TrailFilter filter,
        Slice slice,
        bool newestFirst,
        CancellationToken cancellation
    )
    {
        var found = await TrailConditions.OfAsync(session, actor, filter, cancellation);
        if (found.Value is not { } conditions)
        {
            return new(found.Faults);
        }

        await using var connection = await session.DocumentStore.ConnectAsync(cancellation);
        var counted = $"select from mt_events e where {conditions} limit {slice.MostCounted ?? int.MaxValue}";
        var count = $"select count(*)::int from ({counted}) counted";
        int? total = slice.WithTotal
            ? await connection.FirstAsync<int>(count, cancellation, conditions.Values())
            : null;
        if (slice.After is not null)
        {
            if (PlaceOf(slice.After) is not var (stream, version))
            {
                return new Fault(
                    InputCodes.Unreadable,
                    "after",
                    Translate("this is not a cursor of the audit trail; start again from the first page")
                );
            }

            var last =
                $"select timestamp, seq_id from mt_events where stream_id = "
                + $"{conditions.Bind(stream)} and version = {conditions.Bind(version)}";
            conditions.Add($"(e.timestamp, e.seq_id) {(newestFirst ? '<' : '>')} ({last})");
        }

        var order = newestFirst ? "e.timestamp desc, e.seq_id desc" : "e.timestamp, e.seq_id";
        var sql = $"{Select} where {conditions} order by {order} limit {slice.Size + 1}";
        var page = await ReadAsync(connection, sql, conditions.Values(), cancellation);
        return page.Map(items => new Page<TrailEntry>([.. items.Take(slice.Size)], items.Count > slice.Size, total));
    }

    /// <summary>The events at these addresses, in one query. Text that is no address finds nothing.</summary>
    public static async Task<Result<List<TrailEntry>>> EntriesAtAsync(
        this IDocumentStore store,
        IEnumerable<string> addresses,
        CancellationToken cancellation
    )
    {
        await using var connection = await store.ConnectAsync(cancellation);
        const string atPlaces =
            "unnest($1, $2) at (stream, version) on (e.stream_id, e.version) = (at.stream, at.version)";
        return await ReadAsync(connection, $"{Select} join {atPlaces}", Places(addresses), cancellation);
    }

    /// <summary>All the events of these streams that have one of these stored names, each stream's in order.</summary>
    public static async Task<Result<List<TrailEntry>>> EntriesNamedAsync(
        this IDocumentStore store,
        string[] streams,
        string[] storedNames,
        CancellationToken cancellation
    )
    {
        await using var connection = await store.ConnectAsync(cancellation);
        var sql = $"{Select} where e.stream_id = any($1) and e.type = any($2) order by e.version";
        return await ReadAsync(connection, sql, [RawSql.Value(streams), RawSql.Value(storedNames)], cancellation);
    }

    /// <summary>
    /// The canonical text of each event, by its address. The event's hash is the SHA-256 of this text.
    /// </summary>
    public static async Task<Dictionary<string, string>> HashedTextsAsync(
        this IDocumentStore store,
        IEnumerable<string> addresses,
        CancellationToken cancellation
    )
    {
        const string stored = """
            select stream_id || '@' || version, type, e.data::text
            from mt_events e join unnest($1, $2) at (stream_id, version) using (stream_id, version)
            """;
        await using var connection = await store.ConnectAsync(cancellation);
        var texts = new Dictionary<string, string>();
        await foreach (var row in connection.RowsAsync(stored, Places(addresses), cancellation))
        {
            using var data = JsonDocument.Parse(row.GetFieldValue<byte[]>(2));
            texts[row.GetString(0)] = Encoding.UTF8.GetString(
                HashChain.HashedText(row.GetString(1), data.RootElement, new())
            );
        }

        return texts;
    }

    private static NpgsqlParameter[] Places(IEnumerable<string> addresses)
    {
        (string Stream, long Version)[] places = [.. addresses.Select(PlaceOf).OfType<(string, long)>().Distinct()];
        return
        [
            RawSql.Value(Array.ConvertAll(places, place => place.Stream)),
            RawSql.Value(Array.ConvertAll(places, place => place.Version)),
        ];
    }

    private static (string Stream, long Version)? PlaceOf(string address)
    {
        var at = address.LastIndexOf('@');
        if (at <= 0 || address.Any(char.IsControl))
        {
            return null;
        }

        var digits = address.AsSpan(at + 1);
        var isNumber = long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var version);
        return isNumber ? (address[..at], version) : null;
    }

    private static async Task<Result<List<TrailEntry>>> ReadAsync(
        NpgsqlConnection connection,
        string sql,
        NpgsqlParameter[] values,
        CancellationToken cancellation
    )
    {
        var entries = new List<TrailEntry>();
        await foreach (var row in connection.RowsAsync(sql, values, cancellation))
        {
            if (new RawEvent(row.GetString(0), row.GetFieldValue<byte[]>(1)).Open() is not { } entry)
            {
                return Findings.Unreadable(row.TextOrNull(2) ?? "", row.GetInt64(3)).ToFault();
            }

            entries.Add(new(entry, row.GetBoolean(4)));
        }

        return entries;
    }
}
