using System.Data.Common;
using Marten;
using Marten.Linq.MatchesSql;
using Npgsql;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Traceability;

/// <summary>
/// The rows that have all of some keys among those that touched them. A machine touches most rows and a wire lot a
/// few, and the planner cannot tell which, so these queries leave it no choice.
/// </summary>
internal sealed class TouchedRows
{
    private const int Sampled = 600;
    private const int HitsIfCommon = 10;
    private const int MostWalked = 10_000;

    private readonly string[] tables;
    private readonly string column;
    private readonly string[] keys;

    // Several rows may name one part, so only a count of the rows themselves can stop early.
    private readonly bool mayRepeat;

    private TouchedRows(string[] tables, string column, string[] keys, bool mayRepeat) =>
        (this.tables, this.column, this.keys, this.mayRepeat) = (tables, column, keys, mayRepeat);

    private string AllOfTables => string.Join(" union all ", tables.Select(table => $"({All(table)})"));

    public static TouchedRows Lots(params string[] keys) => new(["mt_doc_lot"], "id", keys, mayRepeat: false);

    public static TouchedRows Trials(string key) => new(["mt_doc_trial"], "id", [key], mayRepeat: false);

    public static TouchedRows Cards(string key) => new(["mt_doc_card"], "id", [key], mayRepeat: false);

    /// <summary>The parts of such trials and lots.</summary>
    public static TouchedRows Parts(string key) =>
        new(["mt_doc_trial", "mt_doc_lot"], "part_id", [key], mayRepeat: true);

    /// <summary>In the order of ids, which are a slice's keys.</summary>
    public async Task<Page<T>> PageAsync<T>(IQuerySession session, Slice slice, CancellationToken cancellation)
        where T : notnull
    {
        // A count that cannot stop early meets every id anyway.
        var (ids, total) =
            slice.WithTotal && mayRepeat
                ? await SliceOfAllAsync(session, slice, cancellation)
                : (await SliceAsync(session, slice, cancellation), null);
        var hasMore = ids.Length > slice.Size;
        if (slice.WithTotal && total is null)
        {
            var isAll = slice.After is null && !hasMore;
            total = isAll ? ids.Length : await CountAsync(session, slice.MostCounted, cancellation);
        }

        return new(await LoadAsync<T>(session, [.. ids.Take(slice.Size)], cancellation), hasMore, total);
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

    private Task<string[]> SliceAsync(IQuerySession session, Slice slice, CancellationToken cancellation)
    {
        var count = slice.Size + 1;
        var first = string.Join(" union ", tables.Select(table => $"({First(table, count)})"));
        var sql = $"select array(select id from ({first}) found order by id limit {count})";
        return AskAsync(session, sql, slice.After, row => row.GetFieldValue<string[]>(0), cancellation);
    }

    private Task<(string[] Ids, int? Total)> SliceOfAllAsync(
        IQuerySession session,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var sql = $"""
            with found as materialized (select distinct id from ({AllOfTables}) every)
            select array(select id from found where id > (select after from asked) order by id limit {slice.Size + 1}),
                (select count(*)::int from found)
            """;
        return AskAsync<(string[], int?)>(
            session,
            sql,
            slice.After,
            row => (row.GetFieldValue<string[]>(0), row.GetInt32(1)),
            cancellation
        );
    }

    // Without "materialized", the planner may hope to reach the limit early, and read the whole table.
    private Task<int> CountAsync(IQuerySession session, int? most, CancellationToken cancellation)
    {
        var sql = $"""
            with every as materialized ({AllOfTables})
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

    // The next rows in order are sampled. A common key is looked for by walking on, and the index is asked if that does
    // not fill the page.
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
