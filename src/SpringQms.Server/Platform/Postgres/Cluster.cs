using System.Globalization;
using Npgsql;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>
/// The files of the program's own PostgreSQL, and what they tell about a server that may be running on them.
/// </summary>
internal sealed class Cluster(string dataFolder)
{
    public const string Owner = "springqms";

    public string Folder { get; } = Path.Combine(dataFolder, "postgres");

    public string PasswordFile => Path.Combine(Folder, "password");

    public string LogFile => Path.Combine(Folder, "server.log");

    public string PidFile => Path.Combine(Folder, "data", "postmaster.pid");

    /// <summary>Null until the cluster has been made.</summary>
    public int? Version => NumberIn(Path.Combine(Folder, "data", "PG_VERSION"), line: 0);

    /// <summary>A process id outlives its process in the file, and after a reboot it may be another's.</summary>
    public bool HasLiveProcess
    {
        get
        {
            if (NumberIn(PidFile, line: 0) is not { } pid)
            {
                return false;
            }

            try
            {
                if (OperatingSystem.IsLinux())
                {
                    return File.ReadAllText($"/proc/{pid}/stat").Split(' ') is [_, "(postgres)", not "Z", ..];
                }

                using var process = System.Diagnostics.Process.GetProcessById(pid);
                return process.ProcessName == "postgres";
            }
            catch (Exception error) when (error is IOException or ArgumentException or InvalidOperationException)
            {
                return false;
            }
        }
    }

    public string ConnectionString(int port) =>
        new NpgsqlConnectionStringBuilder
        {
            Host = "127.0.0.1",
            Port = port,
            Username = Owner,
            Password = File.ReadAllText(PasswordFile),
            Database = "postgres",
            SslMode = SslMode.Disable,
            GssEncryptionMode = GssEncryptionMode.Disable,
            Options = OperatingSystem.IsWindows() ? SessionSettings.Options(isOnWindows: true) : null,
        }.ConnectionString;

    /// <summary>
    /// The connection string of the server that runs on these files now, if one does and takes our password.
    /// </summary>
    public async Task<string?> FindRunningAsync()
    {
        if (!HasLiveProcess || NumberIn(PidFile, line: 3) is not { } port)
        {
            return null;
        }

        try
        {
            await using var connection = new NpgsqlConnection(ConnectionString(port) + ";Pooling=false;Timeout=5");
            await connection.OpenAsync();
            return ConnectionString(port);
        }
        catch (NpgsqlException)
        {
            return null;
        }
    }

    private static int? NumberIn(string file, int line)
    {
        try
        {
            var text = File.ReadAllLines(file).ElementAtOrDefault(line);
            return int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }
}
