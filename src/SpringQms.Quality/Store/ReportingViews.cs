using System.Text.RegularExpressions;
using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// The views and the function that docs/operations.md offers to a plant's own SQL. The program itself reads the tables.
/// They are replaced in place, and only when they differ, so the plant's grants and views on them stay.
/// </summary>
internal static partial class ReportingViews
{
    public const string Function = "springqms_whole";

    private const string FunctionSource = "select lean::text";

    private const string CreateFunction = $"""
        create or replace function {Function}(stream text, lean jsonb, later bigint default 1e18) returns text
        language sql immutable parallel safe as '{FunctionSource}'
        """;

    // The columns are those of release 0.2.0. PostgreSQL replaces a view only if none is removed or changes its type.
    private static readonly View[] Views =
    [
        new("mt_doc_whole_part", "mt_doc_part", "status, kind, search_text, grams"),
        new("mt_doc_whole_card", "mt_doc_card", "part_id, touched"),
        new("mt_doc_whole_trial", "mt_doc_trial", "part_id, likeness, touched"),
    ];

    /// <summary>Runs in the caller's transaction, and takes no exclusive lock when all is in place.</summary>
    public static async Task PrepareAsync(NpgsqlTransaction transaction)
    {
        var connection = transaction.Connection!;
        if (await SourceOfFunctionAsync(connection, CancellationToken.None) != FunctionSource)
        {
            await connection.RunAsync(CreateFunction, CancellationToken.None);
        }

        foreach (var view in Views)
        {
            var query = view.Query(Migration.Format);
            if (!view.IsSame(await DefinitionAsync(connection, view, CancellationToken.None), query))
            {
                await ReplaceAsync(transaction, view.Name, query);
            }
        }
    }

    /// <summary>Whether the function exists, and is not the one that a store of this format is given.</summary>
    public static async Task<bool> IsFunctionChangedAsync(
        NpgsqlConnection connection,
        int format,
        CancellationToken cancellation
    )
    {
        var source = await SourceOfFunctionAsync(connection, cancellation);
        var isOwn = Format2References.MayBeIn(format)
            ? CanonicalJson.Sha256(source) == Format2References.HashOfFunction
            : source == FunctionSource;
        return source != "" && !isOwn;
    }

    /// <summary>The names of the views that exist, and are not those that a store of this format is given.</summary>
    public static async Task<List<string>> ChangedAsync(
        NpgsqlConnection connection,
        int format,
        CancellationToken cancellation
    )
    {
        var changed = new List<string>();
        foreach (var view in Views)
        {
            var definition = await DefinitionAsync(connection, view, cancellation);
            if (definition != "" && !view.IsSame(definition, view.Query(format)))
            {
                changed.Add(view.Name);
            }
        }

        return changed;
    }

    private static async Task ReplaceAsync(NpgsqlTransaction transaction, string name, string query)
    {
        var connection = transaction.Connection!;
        await transaction.SaveAsync(name);
        try
        {
            await connection.RunAsync($"create or replace view {name} as {query}", CancellationToken.None);
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InvalidTableDefinition)
        {
            // Someone has given the view other columns.
            await transaction.RollbackAsync(name);
            await connection.RunAsync($"drop view {name}; create view {name} as {query}", CancellationToken.None);
        }
    }

    private static Task<string> SourceOfFunctionAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.FirstAsync<string>(
            "select coalesce(max(prosrc), '') from pg_proc where oid = to_regprocedure($1)",
            cancellation,
            RawSql.Value($"{Function}(text, jsonb, bigint)")
        );

    private static Task<string> DefinitionAsync(
        NpgsqlConnection connection,
        View view,
        CancellationToken cancellation
    ) =>
        connection.FirstAsync<string>(
            "select coalesce(pg_get_viewdef(to_regclass($1)), '')",
            cancellation,
            RawSql.Value(view.Name)
        );

    [GeneratedRegex("""[\s();"]""")]
    private static partial Regex Punctuation();

    private sealed record View(string Name, string Table, string Columns)
    {
        public string Query(int format)
        {
            var data = Format2References.MayBeIn(format) ? Format2References.DataOfView(Table) : "data::json";
            return $"SELECT id, {data} AS data, data AS lean, mt_last_modified, {Columns} FROM {Table}";
        }

        /// <summary>
        /// PostgreSQL prints a view with brackets and line breaks of its own, and before version 16 with the table's
        /// name in front of each column.
        /// </summary>
        public bool IsSame(string printed, string query) => Bare(printed) == Bare(query);

        private string Bare(string sql) =>
            Punctuation().Replace(sql, "").Replace($"{Table}.", "", StringComparison.Ordinal);
    }
}
