namespace SpringQms.Quality.Store;

/// <summary>
/// What each connection asks of PostgreSQL. Without keepalives it would hold the locks of a machine that has lost
/// power for two hours; and compiling a query takes longer than any of ours does.
/// </summary>
public static class SessionSettings
{
    /// <summary>
    /// For a connection string. PostgreSQL on Windows lacks two of the settings, and probes ten times.
    /// </summary>
    public static string Options(bool isOnWindows) =>
        isOnWindows
            ? "-c jit=off -c tcp_keepalives_idle=10 -c tcp_keepalives_interval=2"
            : "-c jit=off -c tcp_keepalives_idle=10 -c tcp_keepalives_interval=5 -c tcp_keepalives_count=3 "
                + "-c tcp_user_timeout=25000";
}
