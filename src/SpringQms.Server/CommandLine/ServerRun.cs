using System.Net;
using System.Net.Sockets;
using Marten;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Demo;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Operating;
using SpringQms.Server.Platform.Pages;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.CommandLine;

/// <summary>The life of `serve` and `demo`, from starting the database to stopping it.</summary>
internal static partial class ServerRun
{
    public static async Task<int> RunAsync(
        string dataFolder,
        IPEndPoint endpoint,
        bool isDemo,
        CancellationToken cancellation
    )
    {
        using var stop = new StopSignal(cancellation);
        var given = ServerSettings.Read(Environment.GetEnvironmentVariable);
        var settings = given with
        {
            IsOnlyNode = !Database.IsOutside,
            IsDemo = isDemo,
            Backups = given.Backups
                ?? (isDemo && !Database.IsOutside ? new(Path.Combine(dataFolder, "backups")) : null),
            KeyFile = given.KeyFile ?? Path.Combine(dataFolder, KeyFile.UsualName),
        };
        DemandFree(endpoint);
        await using var database = await Database.OpenAsync(dataFolder, mayShare: false);
        PrepareKey(settings, isNamed: given.KeyFile is not null);
        await using var app = WebServer.Build(database.ConnectionString, endpoint, settings);
        Action<string> say = settings.LogsJson ? text => Say(app.Logger, text) : Console.WriteLine;
        try
        {
            await app.Services.PrepareStoreAsync();
            await FormKeys.PrepareAsync(app.Services, stop.Token);
            var demo = isDemo ? await DemoPlant.OpenAsync(app.Services, dataFolder, stop.Token) : null;
            await app.StartAsync(stop.Token);
            await app.Services.GetRequiredService<FailedReactions>().ReplayAllAsync(stop.Token);
            await (demo?.FillAsync(stop.Token) ?? AdviseAsync(app.Services, dataFolder, say, stop.Token));
            app.Services.GetRequiredService<Readiness>().HasStarted = true;
            say($"SpringQms is ready at {app.Urls.First()}");
            await ServeAsync(app, database, stop.Token);
        }
        catch (OperationCanceledException) when (stop.Token.IsCancellationRequested)
        {
            await app.StopAsync(CancellationToken.None);
        }

        return ExitCodes.Success;
    }

    // Replicas must share one signing key. So a server on an outside database creates a key only if SPRINGQMS_KEY
    // names the file for it.
    private static void PrepareKey(ServerSettings settings, bool isNamed)
    {
        if (settings.IsOnlyNode || isNamed)
        {
            KeyFile.TryMake(settings.KeyFile!);
        }

        using var key = KeyFile.LoadIfAny(settings.KeyFile);
        if (key is null && settings.Backups is not null)
        {
            throw new OperatorException("backups come with signed checkpoints: name the key's file in SPRINGQMS_KEY.");
        }
    }

    /// <summary>A server whose own PostgreSQL cannot be started again ends with that error.</summary>
    private static async Task ServeAsync(WebApplication app, Database database, CancellationToken cancellation)
    {
        var stopping = app.Lifetime.ApplicationStopping;
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(cancellation, stopping);
        try
        {
            await database.KeepRunningAsync(() => Restarted(app.Logger), ending.Token);
        }
        catch (OperationCanceledException) when (ending.IsCancellationRequested)
        {
            // An orderly stop.
        }
        finally
        {
            await app.StopAsync(CancellationToken.None);
        }
    }

    private static void DemandFree(IPEndPoint endpoint)
    {
        try
        {
            using var probe = new TcpListener(endpoint);
            probe.Start();
        }
        catch (SocketException error)
        {
            var message = $"cannot listen on {endpoint}: {error.Message}. Choose another --port or --host.";
            throw new OperatorException(message, error);
        }
    }

    private static async Task AdviseAsync(
        IServiceProvider services,
        string dataFolder,
        Action<string> say,
        CancellationToken cancellation
    )
    {
        await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
        var users = await session.Query<User>().ToListAsync(cancellation);
        if (!users.Any(user => user.IsEnabled && user.Roles.Contains(Role.Admin)))
        {
            var data = Database.IsOutside ? "" : $" --data \"{dataFolder}\"";
            say(
                $"Nobody can manage users yet. Create the first admin, "
                    + $"in another terminal:\n  springqms user add NAME --role ADMIN{data}"
            );
        }
        else if (users.Any(user => user.IsDemo))
        {
            say("This store holds demonstration data. Keep real records in another.");
        }
    }

    [LoggerMessage(LogLevel.Warning, "PostgreSQL had stopped, and has been started again.")]
    private static partial void Restarted(ILogger logger);

    [LoggerMessage(LogLevel.Information, "{Notice}")]
    private static partial void Say(ILogger logger, string notice);
}
