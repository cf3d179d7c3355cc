using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// What each connection asks of PostgreSQL. Without keepalives it would hold the locks of a machine that has lost
/// power for two hours; and compiling a query takes longer than any of ours does.
/// </summary>
public static class SessionSettings
{
    // Marten's tables are in "public". Our own SQL names no schema, and must create and find its tables there too.
    private const string Schema = "public";

    private static readonly string[] OnUnix =
    [
        "jit=off",
        "tcp_keepalives_idle=10",
        "tcp_keepalives_interval=5",
        "tcp_keepalives_count=3",
        "tcp_user_timeout=25000",
    ];

    private static readonly string[] OnWindows = ["jit=off", "tcp_keepalives_idle=10", "tcp_keepalives_interval=2"];

    /// <summary>
    /// For a connection string. PostgreSQL on Windows lacks two of the settings, and probes ten times.
    /// </summary>
    public static string Options(bool isOnWindows) =>
        string.Join(' ', (isOnWindows ? OnWindows : OnUnix).Select(setting => $"-c {setting}"));

    /// <summary>
    /// Connections that have the settings, unless the string has options of its own. The settings are made by SQL,
    /// since PgBouncer refuses them as parameters of a connection. Where pooled connections are reset, they must be
    /// parameters, because a reset undoes what SQL has set.
    /// </summary>
    internal static NpgsqlDataSourceBuilder DataSourceFor(string connectionString)
    {
        var source = new NpgsqlDataSourceBuilder(connectionString);
        var given = source.ConnectionStringBuilder;
        if (!given.NoResetOnClose)
        {
            given.SearchPath = Schema;
            given.Options ??= Options(isOnWindows: false);
            return source;
        }

        string[] settings = [$"search_path={Schema}", .. given.Options is null ? OnUnix : []];
        var sql = string.Join("; ", settings.Select(setting => $"set {setting}"));
        return source.UsePhysicalConnectionInitializer(
            connection =>
            {
                using var command = new NpgsqlCommand(sql, connection);
                command.ExecuteNonQuery();
            },
            connection => connection.RunAsync(sql, CancellationToken.None)
        );
    }
}
