using Npgsql;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>The server named in the environment, or else the program's own.</summary>
internal sealed class Database(string connectionString, EmbeddedPostgres? own) : IAsyncDisposable
{
    public const string Setting = "SPRINGQMS_DATABASE";

    public string ConnectionString => connectionString;

    public static bool IsOutside => Environment.GetEnvironmentVariable(Setting) is { Length: > 0 };

    /// <summary>
    /// With <paramref name="mayShare"/>, a folder that a running server owns is used through that server's PostgreSQL.
    /// </summary>
    public static async Task<Database> OpenAsync(string dataFolder, bool mayShare)
    {
        if (IsOutside)
        {
            return new(await CheckAsync(Environment.GetEnvironmentVariable(Setting)!), null);
        }

        if (await EmbeddedPostgres.TryStartAsync(dataFolder) is { } started)
        {
            return new(started.ConnectionString, started);
        }

        if (mayShare && await new Cluster(dataFolder).FindRunningAsync() is { } running)
        {
            return new(running, null);
        }

        throw new OperatorException($"another springqms is using {dataFolder}.");
    }

    /// <summary>A database that holds a store already; none is created.</summary>
    public static async Task<Database> OpenStoreAsync(string dataFolder)
    {
        if (!IsOutside && new Cluster(dataFolder).Version is null)
        {
            throw new OperatorException(
                $"there is no store in {dataFolder}. Name its folder with --data, or its database in {Setting}."
            );
        }

        var database = await OpenAsync(dataFolder, mayShare: true);
        if (await database.HoldsStoreAsync())
        {
            return database;
        }

        await database.DisposeAsync();
        throw new OperatorException("there is no store in this database.");
    }

    public async Task<bool> HoldsStoreAsync()
    {
        await using var source = NpgsqlDataSource.Create(connectionString);
        await using var command = source.CreateCommand("select to_regclass('public.mt_events') is not null");
        return await command.ExecuteScalarAsync() is true;
    }

    /// <summary>
    /// It ends only when it is cancelled, or with the error that keeps the program's own server down.
    /// </summary>
    public Task KeepRunningAsync(Action onRestart, CancellationToken cancellation) =>
        own?.KeepRunningAsync(onRestart, cancellation) ?? Task.Delay(Timeout.Infinite, cancellation);

    public ValueTask DisposeAsync() => own?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static string ForWindows(string connectionString)
    {
        var given = new NpgsqlConnectionStringBuilder(connectionString);
        given.Options ??= SessionSettings.Options(isOnWindows: true);
        return given.ConnectionString;
    }

    /// <summary>
    /// A pooler in transaction mode gives the session of an idle connection to the next one that asks. Locks and
    /// settings that are meant to last for a session would then pass from one to another.
    /// </summary>
    private static async Task DemandOwnSessionAsync(NpgsqlConnection first)
    {
        await using var second = (NpgsqlConnection)((ICloneable)first).Clone();
        await second.OpenAsync();
        if (await SessionOfAsync(first) == await SessionOfAsync(second))
        {
            throw new OperatorException(
                $"{Setting} leads to a pooler that shares one session among its clients. "
                    + "Connect to PostgreSQL directly, or set PgBouncer's pool_mode to session."
            );
        }
    }

    private static async Task<int?> SessionOfAsync(NpgsqlConnection connection)
    {
        await using var command = new NpgsqlCommand("select pg_backend_pid()", connection);
        return await command.ExecuteScalarAsync() as int?;
    }

    private static async Task<string> CheckAsync(string connectionString)
    {
        try
        {
            var unpooled = new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false };
            await using var connection = new NpgsqlConnection(unpooled.ConnectionString);
            await connection.OpenAsync();
            if (connection.PostgresParameters["server_encoding"] is not "UTF8")
            {
                throw new OperatorException($"the database in {Setting} must have the encoding UTF8.");
            }

            await DemandOwnSessionAsync(connection);
            await using var build = new NpgsqlCommand("select version() ~* 'windows|mingw|visual c'", connection);
            return await build.ExecuteScalarAsync() is true ? ForWindows(connectionString) : connectionString;
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            // The library's message may repeat a password.
            throw new OperatorException($"{Setting} must read like Host=…;Database=…;Username=…;Password=…", error);
        }
        catch (Exception error) when (error is NpgsqlException or System.Net.Sockets.SocketException)
        {
            throw new OperatorException($"cannot connect to the database in {Setting}: {error.Message}", error);
        }
    }
}
