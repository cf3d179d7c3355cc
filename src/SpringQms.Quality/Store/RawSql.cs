using System.Data.Common;
using System.Runtime.CompilerServices;
using Marten;
using Npgsql;
using NpgsqlTypes;

namespace SpringQms.Quality.Store;

/// <summary>
/// Plain Npgsql, for the migration and the audit. Marten would hide archived events, and stop at an unreadable one.
/// </summary>
internal static class RawSql
{
    public static NpgsqlParameter Value<T>(T value) => new NpgsqlParameter<T> { TypedValue = value };

    public static NpgsqlParameter JsonArray(byte[][] documents) =>
        new() { Value = documents, NpgsqlDbType = NpgsqlDbType.Array | NpgsqlDbType.Jsonb };

    public static async Task<NpgsqlConnection> ConnectAsync(this IDocumentStore store, CancellationToken cancellation)
    {
        var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync(cancellation);
        return connection;
    }

    /// <summary>
    /// A read-only connection that sees the store as it stands now, whatever is written meanwhile. Given a
    /// <paramref name="twin"/>, it shares that connection's snapshot.
    /// </summary>
    public static async Task<NpgsqlConnection> SnapshotAsync(
        this IDocumentStore store,
        CancellationToken cancellation,
        NpgsqlConnection? twin = null
    )
    {
        var shared = twin is null
            ? ""
            : $"set transaction snapshot "
                + $"'{await twin.FirstAsync<string>("select pg_export_snapshot()", cancellation)}';";
        var connection = await store.ConnectAsync(cancellation);
        try
        {
            await connection.BeginTransactionAsync(System.Data.IsolationLevel.RepeatableRead, cancellation);

            // Sorting is off so that events stream from their index; a sort would first copy them all. The timeouts are
            // off because the audit pauses between batches, which must not look like a dead connection.
            await connection.RunAsync(
                $"set transaction read only; {shared} set local enable_sort = off; set local jit = off; "
                    + "set local tcp_user_timeout = 0; set local statement_timeout = 0; "
                    + "set local idle_in_transaction_session_timeout = 0; set local extra_float_digits = 1",
                cancellation
            );
            await SplitStore.IncludeAsync(connection, cancellation);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    public static async Task RunAsync(
        this NpgsqlConnection connection,
        string sql,
        CancellationToken cancellation,
        params NpgsqlParameter[] values
    )
    {
        await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 0 };
        command.Parameters.AddRange(values);
        await command.ExecuteNonQueryAsync(cancellation);
    }

    /// <summary>Unlike "if not exists", it takes no lock when the table, view or index is there.</summary>
    public static async Task CreateOnceAsync(this NpgsqlConnection connection, string name, string sql)
    {
        if (!await connection.HasAsync(name, CancellationToken.None))
        {
            await connection.RunAsync(sql, CancellationToken.None);
        }
    }

    /// <summary>Whether there is such a table, view or index.</summary>
    public static Task<bool> HasAsync(this NpgsqlConnection connection, string name, CancellationToken cancellation) =>
        connection.FirstAsync<bool>("select to_regclass($1) is not null", cancellation, Value(name));

    public static async Task<T> FirstAsync<T>(
        this NpgsqlConnection connection,
        string sql,
        CancellationToken cancellation,
        params NpgsqlParameter[] values
    ) =>
        await connection
            .RowsAsync(sql, values, cancellation)
            .Select(row => row.GetFieldValue<T>(0))
            .FirstAsync(cancellation);

    /// <summary>Yields one reader again and again, so take a row's values before asking for the next.</summary>
    public static async IAsyncEnumerable<NpgsqlDataReader> RowsAsync(
        this NpgsqlConnection connection,
        string sql,
        NpgsqlParameter[] values,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 0 };
        command.Parameters.AddRange(values);
        await using var rows = await command.ExecuteReaderAsync(cancellation);
        while (await rows.ReadAsync(cancellation))
        {
            yield return rows;
        }
    }

    /// <summary>For SQL with arrays or question marks. It runs on the session's own connection.</summary>
    public static async Task<List<T>> ListAsync<T>(
        this IQuerySession session,
        string sql,
        NpgsqlParameter[] values,
        Func<DbDataReader, T> read,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(sql);
        command.Parameters.AddRange(values);
        await using var rows = await session.ExecuteReaderAsync(command, cancellation);
        List<T> items = [];
        while (await rows.ReadAsync(cancellation))
        {
            items.Add(read(rows));
        }

        return items;
    }

    public static string? TextOrNull(this NpgsqlDataReader row, int column) =>
        row.IsDBNull(column) ? null : row.GetString(column);
}
