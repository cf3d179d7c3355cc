namespace SpringQms.Quality.Store;

/// <summary>A machine that loses power closes no connection, and PostgreSQL would keep its locks for two hours.</summary>
public static class Keepalives
{
    /// <summary>For a connection string. PostgreSQL on Windows lacks two of the settings, and probes ten times.</summary>
    public static string Options(bool isOnWindows) =>
        isOnWindows
            ? "-c tcp_keepalives_idle=10 -c tcp_keepalives_interval=2"
            : "-c tcp_keepalives_idle=10 -c tcp_keepalives_interval=5 -c tcp_keepalives_count=3 " + "-c tcp_user_timeout=25000";
}
