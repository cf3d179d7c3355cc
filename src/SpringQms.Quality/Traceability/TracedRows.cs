using System.Data.Common;
using Marten;
using Marten.Linq.MatchesSql;
using Npgsql;

namespace SpringQms.Quality.Traceability;

/// <summary>
/// Finds the rows that have all the given trace keys. A machine's key is in most rows and a wire lot's in a few.
/// PostgreSQL's planner cannot tell which, so these queries are written to leave it no choice of plan.
/// </summary>
internal sealed class TracedRows(string[] tables, string column, string[] keys)
{
    private const int Sampled = 600;
    private const int HitsIfCommon = 10;
    private const int MostWalked = 10_000;

    public static TracedRows Lots(params string[] keys) => new(["mt_doc_lot"], "id", keys);

    public static TracedRows Trials(string key) => new(["mt_doc_trial"], "id", [key]);

    public static TracedRows Cards(string key) => new(["mt_doc_card"], "id", [key]);

    /// <summary>The parts that have a trial or a lot with this trace key.</summary>
    public static TracedRows Parts(string key) => new(["mt_doc_trial", "mt_doc_lot"], "part_id", [key]);

    /// <summary>In the order of ids, which are a slice's keys.</summary>
    public async Task<Page<T>> PageAsync<T>(IQuerySession session, Slice slice, CancellationToken cancellation)
        where T : notnull
    {
        var ids = await IdsAsync(session, slice, cancellation);
        var items = await LoadAsync<T>(session, [.. ids.Take(slice.Size)], cancellation);
        int? total = slice.WithTotal ? await CountAsync(session, slice.MostCounted, cancellation) : null;
        return new(items, HasMore: ids.Length > slice.Size, total);
    }

    /// <summary>The ids of a slice's rows, and one more if there are more.</summary>
    public Task<string[]> IdsAsync(IQuerySession session, Slice slice, CancellationToken cancellation)
    {
        var count = slice.Size + 1;
        var first = string.Join(" union ", tables.Select(table => $"({First(table, count)})"));
        var sql = $"select array(select id from ({first}) found order by id limit {count})";
        return AskAsync(session, sql, slice.After, row => row.GetFieldValue<string[]>(0), cancellation);
    }

    public async Task<bool> AnyAsync(IQuerySession session, CancellationToken cancellation) =>
        await CountAsync(session, most: 1, cancellation) > 0;

    private static async Task<IReadOnlyList<T>> LoadAsync<T>(
        IQuerySession session,
        List<string> ids,
        CancellationToken cancellation
    )
        where T : notnull
    {
        if (ids is [])
        {
            return [];
        }

        return await session
            .Query<T>()
            .Where(item => item.MatchesSql("d.id = any(?::varchar[])", ids))
            .OrderBySql("d.id")
            .ToListAsync(cancellation);
    }

    // Without "materialized", the planner may hope to reach the limit early, and read the whole table.
    private Task<int> CountAsync(IQuerySession session, int? most, CancellationToken cancellation)
    {
        var every = string.Join(" union ", tables.Select(table => $"({All(table)})"));
        var sql = $"""
            with every as materialized ({every})
            select count(*)::int from (select from every limit {most ?? int.MaxValue}) counted
            """;
        return AskAsync(session, sql, after: null, row => row.GetInt32(0), cancellation);
    }

    private async Task<T> AskAsync<T>(
        IQuerySession session,
        string sql,
        string? after,
        Func<DbDataReader, T> read,
        CancellationToken cancellation
    )
    {
        const string asked = "with asked (keys, after) as not materialized (select $1::varchar[], $2::text)";
        await using var command = new NpgsqlCommand($"{asked} select * from ({sql}) answer")
        {
            Parameters = { RawSql.Value(keys), RawSql.Value(after ?? "") },
        };
        await using var row = await session.ExecuteReaderAsync(command, cancellation);
        await row.ReadAsync(cancellation);
        return read(row);
    }

    // "offset 0" keeps the planner from walking the whole table for an order that is put around this.
    private string All(string table) =>
        $"select {column} id from {table} where touched @> (select keys from asked) offset 0";

    // Samples the next rows in the order of ids. If the key is common among them, it reads on in that order. If that
    // does not fill the page, it finds all rows with the key in the index and sorts them.
    private string First(string table, int count) =>
        $"""
            with hits as (select from ({AmongNext(table, $"{Sampled}")}) hit limit {HitsIfCommon}),
              walk as (select case count(*) when {HitsIfCommon} then {MostWalked} else 0 end length from hits),
              near as materialized (
                select distinct id from ({AmongNext(table, "(select length from walk)")}) hit
                order by id limit {count})
            select id from near union (
                select distinct id from ({All(table)}) every
                where (select count(*) from near) < {count} and id > (select after from asked)
                order by id limit {count})
            """;

    private string AmongNext(string table, string rows) =>
        $"""
            select id from (
                select {column} id, touched from {table} where {column} > (select after from asked)
                order by 1 limit {rows}) next
            where touched @> (select keys from asked)
            """;
}
