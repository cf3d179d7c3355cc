using System.Text.Json;
using Npgsql;
using SpringQms.Calculations;

namespace SpringQms.Quality.Store;

/// <summary>The columns that are <see cref="CopiedColumn.IsSummary"/>.</summary>
internal static class Summaries
{
    /// <summary>Marten would add them by writing every row again, with an empty array where null belongs.</summary>
    public static async Task AddLackingAsync(NpgsqlConnection connection, ReadModel model)
    {
        foreach (var column in await LackingAsync(connection, model, CancellationToken.None))
        {
            await connection.RunAsync(
                $"alter table if exists {model.Table} add column {column.Name} {column.SqlType}",
                CancellationToken.None
            );
        }
    }

    /// <summary>Those that a store does not have before its migration.</summary>
    public static async Task<List<CopiedColumn>> LackingAsync(
        NpgsqlConnection connection,
        ReadModel model,
        CancellationToken cancellation
    )
    {
        const string names = "select array(select attname::text from pg_attribute where attrelid = to_regclass($1))";
        var summaries = model.Columns.FindAll(column => column.IsSummary);
        if (summaries is [])
        {
            return [];
        }

        var present = await connection.FirstAsync<string[]>(names, cancellation, RawSql.Value(model.Table));
        return summaries.FindAll(column => !present.Contains(column.Name));
    }

    /// <summary>SQL for the JSON of the row d, if it lacks its summary.</summary>
    public static string JsonIf(string isLacking) => $"case when {isLacking} then d.data::text end";

    /// <summary>The document in a column of <see cref="JsonIf"/>; null if the row has its summary.</summary>
    public static T? Unsummarised<T>(this NpgsqlDataReader row, int column)
        where T : class => row.TextOrNull(column) is { } json ? JsonSerializer.Deserialize<T>(json, Json.Stored) : null;
}
