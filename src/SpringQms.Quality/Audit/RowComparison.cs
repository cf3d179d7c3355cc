using Npgsql;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Audit;

/// <summary>Has PostgreSQL compare rows of one table with what the events make.</summary>
internal static class RowComparison
{
    /// <summary>A row of format 1 has no references, and is right if it holds what they lead to.</summary>
    public static async Task<List<BadRow>> WrongRowsAsync(
        this ReadModel model,
        NpgsqlConnection snapshot,
        ExpectedRow[] rows,
        CancellationToken cancellation
    )
    {
        var wrong = await model.CompareAsync(snapshot, rows, cancellation);
        if (wrong is [] || model.LeanTable is null)
        {
            return wrong;
        }

        var whole = rows.IntersectBy(wrong.Select(row => row.Id), row => row.Id)
            .Select(row => row with { Data = row.Whole!() });
        return await model.CompareAsync(snapshot, [.. whole], cancellation);
    }

    private static async Task<List<BadRow>> CompareAsync(
        this ReadModel model,
        NpgsqlConnection snapshot,
        ExpectedRow[] rows,
        CancellationToken cancellation
    )
    {
        var columns = model.Columns.Except(await Summaries.LackingAsync(snapshot, model, cancellation));

        // Marten guards a row's updates by its version, which must therefore not be ahead of the stream's.
        var isInStep = model.IsFolded ? "d.mt_version <= e.version" : "true";
        var isSame = string.Join(" and ", ["d.data = e.data", isInStep, .. columns.Select(IsRight)]);
        var sql = $"""
            select e.id, stored.is_same is null from unnest($1, $2, $3, $4) e (id, version, data, columns)
            left join lateral (
                select {isSame} is_same from {model.Table} d where d.id = e.id limit 1) stored on true
            where stored.is_same is not true
            """;
        NpgsqlParameter[] values =
        [
            RawSql.Value(Array.ConvertAll(rows, row => row.Id)),
            RawSql.Value(Array.ConvertAll(rows, row => row.Version)),
            RawSql.JsonArray(Array.ConvertAll(rows, row => row.Data)),
            RawSql.JsonArray(Array.ConvertAll(rows, row => row.Columns)),
        ];
        return await snapshot
            .RowsAsync(sql, values, cancellation)
            .Select(row => new BadRow(model, row.GetString(0), row.GetBoolean(1) ? RowFault.Lacking : RowFault.Differs))
            .ToListAsync(cancellation);
    }

    private static string IsRight(CopiedColumn column)
    {
        var isSame = $"coalesce(to_jsonb(d.{column.Name}), 'null') = e.columns -> '{column.Name}'";
        return column.IsSummary ? $"(d.{column.Name} is null or {isSame})" : isSame;
    }
}
