using Npgsql;

namespace SpringQms.Quality.Audit;

/// <summary>Has PostgreSQL compare rows of one table with what the events make.</summary>
internal static class RowComparison
{
    public static async Task<List<BadRow>> WrongRowsAsync(
        this ReadModel model,
        NpgsqlConnection snapshot,
        ExpectedRow[] rows,
        CancellationToken cancellation
    )
    {
        // Marten skips the update of a row whose mt_version is ahead of its stream, so such a row is wrong.
        var isInStep = model.IsFolded ? "d.mt_version <= e.version" : "true";
        var isSame = string.Join(" and ", ["d.data = e.data", isInStep, .. model.Columns.Select(IsRight)]);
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

    private static string IsRight(string column) => $"coalesce(to_jsonb(d.{column}), 'null') = e.columns -> '{column}'";
}
