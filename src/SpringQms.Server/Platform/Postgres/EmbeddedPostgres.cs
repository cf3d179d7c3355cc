using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>
/// The program's own PostgreSQL: on loopback, with a password, running for as long as this object lives.
/// </summary>
internal sealed class EmbeddedPostgres : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Cluster cluster;
    private readonly FileStream ownership;
    private readonly PostgresAccount account;
    private readonly string programs;

    private EmbeddedPostgres(Cluster cluster, FileStream ownership, PostgresAccount account, string programs)
    {
        this.cluster = cluster;
        this.ownership = ownership;
        this.account = account;
        this.programs = programs;
    }

    public string ConnectionString { get; private set; } = "";

    private string Data => Path.Combine(account.Folder, "data");

    /// <summary>Null if another process of this program owns the folder.</summary>
    public static async Task<EmbeddedPostgres?> TryStartAsync(string dataFolder)
    {
        var cluster = new Cluster(dataFolder);
        var programs = await PostgresInstallation.FindAsync(cluster.Version);
        Directory.CreateDirectory(dataFolder);
        if (TryOwn(dataFolder) is not { } ownership)
        {
            return null;
        }

        if (cluster.Version is null)
        {
            Prepare(cluster);
        }

        var server = new EmbeddedPostgres(cluster, ownership, await PostgresAccount.ForAsync(cluster.Folder), programs);
        try
        {
            if (cluster.Version is null)
            {
                await server.CreateAsync();
            }

            await server.StartAsync(FreePort);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>Starts it again whenever it has stopped, on the port that the connections know.</summary>
    public async Task KeepRunningAsync(Action onRestart, CancellationToken cancellation)
    {
        var known = ConnectionString;
        var port = new Npgsql.NpgsqlConnectionStringBuilder(known).Port;
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(cancellation))
        {
            if (cluster.HasLiveProcess)
            {
                continue;
            }

            await StartAsync(() => port);
            if (ConnectionString != known)
            {
                throw new OperatorException("PostgreSQL has been started on another port. Start the server again.");
            }

            onRestart();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        account.Dispose();
        await ownership.DisposeAsync();
    }

    // The system drops this lock with its process, even after kill -9.
    private static FileStream? TryOwn(string dataFolder)
    {
        var path = Path.Combine(dataFolder, "springqms.lock");
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    private static void Prepare(Cluster cluster)
    {
        var data = Path.Combine(cluster.Folder, "data");
        if (Directory.Exists(data))
        {
            throw new OperatorException(
                $"{data} is not a PostgreSQL cluster; restore it from a backup, or move it away."
            );
        }

        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(cluster.Folder);
        }
        else
        {
            var ownerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
            Directory.CreateDirectory(cluster.Folder, ownerOnly);
        }

        if (!File.Exists(cluster.PasswordFile))
        {
            PrivateFile.Write(cluster.PasswordFile, RandomNumberGenerator.GetHexString(48));
        }
    }

    // Below 32768, where the system does not hand out ports to outgoing connections.
    private static int FreePort()
    {
        while (true)
        {
            var port = RandomNumberGenerator.GetInt32(20000, 32768);
            using var probe = new TcpListener(IPAddress.Loopback, port);
            try
            {
                probe.Start();
                return port;
            }
            catch (SocketException error)
                when (error.SocketErrorCode is SocketError.AddressAlreadyInUse or SocketError.AccessDenied)
            {
                // Taken; try another.
            }
        }
    }

    // The cluster gets its name only when it is whole, so an interrupted first start leaves nothing in the way.
    private async Task CreateAsync()
    {
        var draft = $"draft-{RandomNumberGenerator.GetHexString(8)}";
        var passwordFile = Path.Combine(account.Folder, "password");
        string[] signIn = ["-U", Cluster.Owner, "--pwfile", passwordFile, "--auth", "scram-sha-256"];
        string[] storage = ["--encoding", "UTF8", "--locale", "C", "--data-checksums"];
        var folder = Path.Combine(account.Folder, draft);
        var (exitCode, output) = await RunAsync("initdb", ["-D", folder, .. signIn, .. storage]);
        if (exitCode != 0)
        {
            throw new OperatorException($"PostgreSQL could not create its data in {cluster.Folder}: {output}");
        }

        await File.AppendAllTextAsync(
            Path.Combine(cluster.Folder, draft, "postgresql.conf"),
            "\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\n"
        );
        Directory.Move(Path.Combine(cluster.Folder, draft), Path.Combine(cluster.Folder, "data"));
    }

    private async Task StartAsync(Func<int> choosePort)
    {
        var waiting = Stopwatch.StartNew();
        while (true)
        {
            // After kill -9 of this program its server is still up; after kill -9 of the server its helpers need a
            // moment to leave.
            if (await cluster.FindRunningAsync() is { } running)
            {
                ConnectionString = running;
                return;
            }

            if (!cluster.HasLiveProcess)
            {
                File.Delete(cluster.PidFile);
            }

            var port = choosePort();
            var (exitCode, output) = await ControlAsync("start", "-o", $"-p {port}");
            if (exitCode == 0)
            {
                ConnectionString = cluster.ConnectionString(port);
                return;
            }

            if (waiting.Elapsed > Patience)
            {
                var said = File.Exists(cluster.LogFile)
                    ? string.Join('\n', File.ReadLines(cluster.LogFile).TakeLast(5))
                    : output;
                throw new OperatorException($"PostgreSQL did not start; {cluster.LogFile} ends:\n{said}");
            }

            await Task.Delay(TimeSpan.FromMilliseconds(500));
        }
    }

    private async Task StopAsync()
    {
        if (ConnectionString.Length > 0 && cluster.HasLiveProcess)
        {
            await ControlAsync("stop", "-m", "fast");
        }
    }

    public Task<(int ExitCode, string Output)> ControlAsync(params string[] arguments) =>
        RunAsync(
            "pg_ctl",
            [.. arguments, "-D", Data, "-l", Path.Combine(account.Folder, "server.log"), "-w", "-t", "600"]
        );

    private Task<(int ExitCode, string Output)> RunAsync(string program, params string[] arguments) =>
        account.RunAsync(PostgresInstallation.Program(programs, program), arguments);
}
