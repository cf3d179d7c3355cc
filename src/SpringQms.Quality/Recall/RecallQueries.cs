using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Recall;

/// <summary>What a wire lot, a gauge or a machine has touched, in the order of ids.</summary>
public static class RecallQueries
{
    private const int Sampled = 600;
    private const int HitsIfCommon = 10;
    private const int MostWalked = 10_000;

    public static Task<Page<TrialRecord>> TrialsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<TrialRecord>(["mt_doc_trial"], "id", [key], slice, cancellation);

    public static Task<Page<Lot>> LotsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<Lot>(["mt_doc_lot"], "id", [key], slice, cancellation);

    public static Task<Page<Card>> CardsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<Card>(["mt_doc_card"], "id", [key], slice, cancellation);

    /// <summary>The lots of which springs have been shipped. The key may also be a card's id.</summary>
    public static Task<Page<Lot>> LotsShippedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<Lot>(["mt_doc_lot"], "id", [key, Touch.Shipped], slice, cancellation);

    /// <summary>The parts with a trial or a lot that it touched.</summary>
    public static Task<Page<Part>> PartsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<Part>(["mt_doc_trial", "mt_doc_lot"], "part_id", [key], slice, cancellation);

    private static Task<Page<T>> PageAsync<T>(
        this IQuerySession session,
        string[] tables,
        string column,
        string[] keys,
        Slice slice,
        CancellationToken cancellation
    )
        where T : notnull
    {
        // Several rows may name one part, so only rows that are counted themselves can be cut short.
        var most = column == "id" ? slice.MostCounted : null;
        return Among(table => $"select id from ({Touched(table, column)}) every limit {most ?? int.MaxValue}")
            .ToPageAsync(
                _ => Among(table => FirstTouched(table, column, slice.Size + 1)).OrderBySql("d.id"),
                slice,
                cancellation
            );

        IQueryable<T> Among(Func<string, string> ids)
        {
            var selects = string.Join(" union ", tables.Select(table => $"({ids(table)})"));
            var sql =
                $"d.id = any(array(with asked (keys, after) as not materialized (select "
                + $"?::varchar[], ?::text) select * from ({selects}) found))";
            return session.Query<T>().Where(item => item.MatchesSql(sql, keys, slice.After ?? ""));
        }
    }

    // "offset 0" keeps the planner from walking the whole table for an order that is put around this.
    private static string Touched(string table, string column) =>
        $"select {column} id from {table} where touched @> (select keys from asked) offset 0";

    // A machine touches most rows and a wire lot a few, and the planner cannot tell which. So the next rows in order
    // are sampled. A common key is looked for by walking on, and the index is asked if that does not fill the page.
    private static string FirstTouched(string table, string column, int count) =>
        $"""
            with hits as (select from ({TouchedAmongNext(table, column, $"{Sampled}")}) hit limit {HitsIfCommon}),
              walk as (select case count(*) when {HitsIfCommon} then {MostWalked} else 0 end length from hits),
              near as materialized (
                select distinct id from ({TouchedAmongNext(table, column, "(select length from walk)")}) hit
                order by id limit {count})
            select id from near union (
                select distinct id from ({Touched(table, column)}) every
                where (select count(*) from near) < {count} and id > (select after from asked)
                order by id limit {count})
            """;

    private static string TouchedAmongNext(string table, string column, string rows) =>
        $"""
            select id from (
                select {column} id, touched from {table} where {column} > (select after from asked)
                order by 1 limit {rows}) next
            where touched @> (select keys from asked)
            """;
}
