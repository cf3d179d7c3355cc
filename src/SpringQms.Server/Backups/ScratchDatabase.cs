using Npgsql;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Backups;

/// <summary>An empty database beside the store's, for as long as this object lives.</summary>
internal sealed class ScratchDatabase(string store, string name) : IAsyncDisposable
{
    public string ConnectionString =>
        new NpgsqlConnectionStringBuilder(store) { Database = name, Pooling = false }.ConnectionString;

    public static async Task<ScratchDatabase> CreateAsync(string store, CancellationToken cancellation)
    {
        // Each store always uses the same name, so a scratch database that a killed server left is dropped now.
        const string ofStore = "select oid::text from pg_database where datname = current_database()";
        var number = await RunAsync(store, ofStore, cancellation);
        var name = $"springqms_proof_{number}";
        try
        {
            await DropAsync(store, name, cancellation);
            await RunAsync(store, $"create database {name} template template0 encoding 'UTF8'", cancellation);
            return new(store, name);
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            throw new OperatorException("the backup could not be tried: the database's user needs CREATEDB.", error);
        }
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await DropAsync(store, name, CancellationToken.None);
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.ObjectInUse)
        {
            // Someone else is connected to it, which does not undo the proof. The next backup drops it.
        }
    }

    // "with (force)" is denied to all but a superuser while autovacuum is at work, which a plain drop stops by itself.
    private static async Task DropAsync(string store, string name, CancellationToken cancellation)
    {
        var endOwnSessions = $"""
            select pg_terminate_backend(pid) from pg_stat_activity where datname = '{name}' and usename = current_user
            """;
        await RunAsync(store, endOwnSessions, cancellation);
        await RunAsync(store, $"drop database if exists {name}", cancellation);
    }

    private static async Task<string?> RunAsync(string store, string sql, CancellationToken cancellation)
    {
        await using var source = NpgsqlDataSource.Create(store);
        await using var command = source.CreateCommand(sql);
        command.CommandTimeout = 0;
        return await command.ExecuteScalarAsync(cancellation) as string;
    }
}
