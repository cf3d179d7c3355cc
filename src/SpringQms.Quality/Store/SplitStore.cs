using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// The whole store belongs in the schema "public". Where the database had a schema named after the role, releases 0.1.0
/// and 0.2.0 created their own tables, views and functions in that one, and only Marten's in "public".
/// </summary>
internal static class SplitStore
{
    // A schema with events of its own is a copy of a store, and is left alone.
    private const string OtherSchema = """
        select coalesce(min(relnamespace::regnamespace::text), '') from pg_class format
        where relname = 'store_format' and relkind = 'r' and relnamespace <> 'public'::regnamespace
            and has_schema_privilege(relnamespace, 'usage')
            and array(select attname::text from pg_attribute where attrelid = format.oid and attnum > 0) = '{format}'
            and not exists (select from pg_class where relname = 'mt_events' and relnamespace = format.relnamespace)
        """;

    // Moving keeps grants, and the views that rest on what is moved. A name that "public" has already is not moved.
    private const string Moves = """
        select array(
            select format('alter table %s.%I set schema public', $1, relname) from pg_class
            where relnamespace = $1::regnamespace and to_regclass('public.' || quote_ident(relname)) is null
                and relname ~ '^(mt_doc_(whole_)?(part|card|trial)|springqms_files)$'
            union all
            select format('alter function %s set schema public', oid::regprocedure) from pg_proc
            where pronamespace = $1::regnamespace and to_regproc('public.' || quote_ident(proname)) is null
                and proname ~ '^springqms_(time|guard|grams|whole|lean_card)$')
        """;

    /// <summary>Until the connection's transaction ends, its queries also find what is in the other schema.</summary>
    public static async Task IncludeAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        if (await connection.FirstAsync<string>(OtherSchema, cancellation) is not "" and var schema)
        {
            await connection.RunAsync($"set local search_path = public, {schema}", cancellation);
        }
    }

    /// <summary>Brings everything into "public", in one transaction.</summary>
    public static async Task JoinAsync(NpgsqlConnection connection)
    {
        var schema = await connection.FirstAsync<string>(OtherSchema, CancellationToken.None);
        if (schema == "")
        {
            return;
        }

        await using var transaction = await connection.BeginTransactionAsync();
        foreach (var move in await connection.FirstAsync<string[]>(Moves, CancellationToken.None, RawSql.Value(schema)))
        {
            await connection.RunAsync(move, CancellationToken.None);
        }

        // Each schema has a table of files if the plant has changed the role's search_path at some time.
        if (await connection.HasAsync($"{schema}.springqms_files", CancellationToken.None))
        {
            var copy = $"insert into springqms_files select * from {schema}.springqms_files on conflict do nothing";
            await connection.RunAsync(copy, CancellationToken.None);
        }

        // An earlier release looks for the format in the other schema, and must find it there to refuse the store.
        await connection.RunAsync(
            $"""
            create table if not exists store_format (format integer primary key);
            insert into store_format select format from {schema}.store_format on conflict do nothing;
            drop table {schema}.store_format;
            create view {schema}.store_format as select format from public.store_format
            """,
            CancellationToken.None
        );
        await transaction.CommitAsync();
    }
}
