using System.Text.Json.Nodes;
using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// A read model whose rows refer to events. Marten reads it through a view that makes each row whole, and so does not
/// create the table; the names are those that Marten gave it in format 1.
/// </summary>
internal sealed record LeanTable(string Alias, bool IsFolded, IReadOnlyList<CopiedColumn> Columns)
{
    /// <summary>In a query's condition, the row as it is stored: d.data would read all of its events.</summary>
    public const string Stored = "d.lean";

    /// <summary>A row's JSON with the id that <see cref="Seal"/> took from it.</summary>
    public const string Unsealed = "(data || jsonb_build_object('id', id))";

    public string ViewAlias => $"whole_{Alias}";

    private string Table => $"mt_doc_{Alias}";

    public string View => $"mt_doc_{ViewAlias}";

    private string WholeRows =>
        $"""
            select id, {EventReference.Whole}({(IsFolded ? "id" : "part_id")}, {Unsealed})::json data, data lean,
                mt_last_modified{string.Concat(Columns.Select(column => $", {column.Name}"))}
            from {Table}
            """;

    /// <summary>
    /// A server of 0.1.0 that outlives the migration would read a reference as an empty calculation, which passes.
    /// It cannot read a row whose id is a number.
    /// </summary>
    public static JsonObject Seal(JsonObject row)
    {
        row["id"] = 0;
        return row;
    }

    /// <summary>Takes no lock when all is in place.</summary>
    public async Task PrepareAsync(NpgsqlConnection connection)
    {
        var declared = string.Concat(Columns.Select(column => $", {column.Name} {column.SqlType}"));
        var version = IsFolded ? ", mt_version bigint not null default 0" : "";
        await connection.CreateOnceAsync(
            Table,
            $"""
            create table {Table} (
                id varchar constraint pkey_{Table}_id primary key, data jsonb not null,
                mt_last_modified timestamptz default transaction_timestamp(), mt_dotnet_type varchar{version}{declared})
            """
        );
        foreach (var (name, _, method) in Columns)
        {
            var index = $"{Table}_idx_{name}";
            await (
                method is null
                    ? connection.RunAsync($"drop index if exists {index}", CancellationToken.None)
                    : connection.CreateOnceAsync(index, $"create index {index} on {Table} using {method} ({name})")
            );
        }

        if (await IsViewAlteredAsync(connection, CancellationToken.None))
        {
            await connection.RunAsync($"drop view {View}", CancellationToken.None);
        }

        await connection.CreateOnceAsync(View, $"create view {View} as {WholeRows}");
    }

    /// <summary>Plans are compared, since each version of PostgreSQL spells a view's definition its own way.</summary>
    public async Task<bool> IsViewAlteredAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        if (!await connection.HasAsync(View, cancellation))
        {
            return false;
        }

        return !await EventReference.ExistsAsync(connection, cancellation)
            || await PlanOfAsync(View) != await PlanOfAsync($"({WholeRows}) whole");

        Task<string> PlanOfAsync(string rows) =>
            connection.FirstAsync<string>(
                $"explain (verbose, costs off, format yaml) select * from {rows}",
                cancellation
            );
    }
}
