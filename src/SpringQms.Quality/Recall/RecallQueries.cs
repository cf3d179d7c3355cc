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
    private const int Lookahead = 600;

    public static Task<Page<TrialRecord>> TrialsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<TrialRecord>(["mt_doc_trial"], "id", key, slice, cancellation);

    public static Task<Page<Lot>> LotsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<Lot>(["mt_doc_lot"], "id", key, slice, cancellation);

    public static Task<Page<Card>> CardsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<Card>(["mt_doc_card"], "id", key, slice, cancellation);

    /// <summary>The lots of which springs have been shipped. The key may also be a card's id.</summary>
    public static Task<Page<Lot>> LotsShippedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.Query<Lot>().TouchedBy(key).TouchedBy(Touch.Shipped).ByIdAsync(slice, cancellation);

    /// <summary>The parts with a trial or a lot that it touched.</summary>
    public static Task<Page<Part>> PartsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => session.PageAsync<Part>(["mt_doc_trial", "mt_doc_lot"], "part_id", key, slice, cancellation);

    private static Task<Page<T>> PageAsync<T>(
        this IQuerySession session,
        string[] tables,
        string column,
        string key,
        Slice slice,
        CancellationToken cancellation
    )
        where T : notnull
    {
        return Among(table => Touched(table, column))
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
                + $"array[?]::varchar[], ?::text) select * from ({selects}) found))";
            return session.Query<T>().Where(item => item.MatchesSql(sql, key, slice.After ?? ""));
        }
    }

    private static string Touched(string table, string column) =>
        $"select {column} id from {table} where touched @> (select keys from asked)";

    // A machine touches most rows and a wire lot a few, and the planner cannot tell which. So the next rows in order
    // are tried first, and the index on `touched` is asked only if they do not fill the page. "offset 0" keeps the
    // planner from walking the whole table in order instead.
    private static string FirstTouched(string table, string column, int count) =>
        $"""
            with near as materialized (
                select distinct id from (
                    select {column} id, touched from {table} where {column} > (select after from asked)
                    order by 1 limit {Lookahead}) next
                where touched @> (select keys from asked) order by id limit {count})
            select id from near union (
                select distinct id from ({Touched(table, column)} offset 0) every
                where (select count(*) from near) < {count} and id > (select after from asked)
                order by id limit {count})
            """;
}
