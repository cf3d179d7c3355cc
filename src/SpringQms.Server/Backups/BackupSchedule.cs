using Marten;
using Npgsql;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Hosting;

namespace SpringQms.Server.Backups;

/// <summary>
/// Makes a backup whenever the last is too old, or an admin has asked. Of several servers, one at a time does.
/// </summary>
internal sealed partial class BackupSchedule(
    string database,
    ServerSettings settings,
    Readiness readiness,
    IDocumentStore store,
    Commands commands,
    Auditing auditing,
    TimeProvider clock,
    ILogger<BackupSchedule> logger
) : PollingService(TimeSpan.FromSeconds(5), logger)
{
    private static readonly TimeSpan AfterFailure = TimeSpan.FromHours(1);

    protected override async Task PollAsync(CancellationToken cancellation)
    {
        if (!readiness.HasStarted || !await IsDueAsync(cancellation))
        {
            return;
        }

        // The lock belongs to the connection, since a transaction that long would hold back PostgreSQL's vacuum.
        var unpooled = new NpgsqlConnectionStringBuilder(database) { Pooling = false };
        await using var turn = new NpgsqlConnection(unpooled.ConnectionString);
        await turn.OpenAsync(cancellation);
        await using var attempt = new NpgsqlCommand("select pg_try_advisory_lock(hashtextextended('backup', 0))", turn);
        if (await attempt.ExecuteScalarAsync(cancellation) is true && await IsDueAsync(cancellation))
        {
            await BackUpAsync(settings.Backups!, cancellation);
        }
    }

    private async Task BackUpAsync(BackupSettings backups, CancellationToken cancellation)
    {
        var folder = new BackupFolder(backups.Folder);
        var run = new BackupRun(database, auditing, folder, settings.KeyFile!, clock.GetUtcNow());
        var request = (await LogAsync(cancellation)).Request;
        var taken = await run.RunAsync(cancellation) with { RequestedBy = request?.Stamp.By };
        if (taken.Failure is not null)
        {
            Failed(logger, taken.Failure);
        }

        if (taken.File is not null)
        {
            folder.Prune(backups.Kept);
        }

        var sender = RecordBackup.Sender(settings.IsDemo);
        var recorded = await commands.ExecuteAsync(new RecordBackup(taken), sender, cancellation);
        recorded.OrThrow();
    }

    private async Task<bool> IsDueAsync(CancellationToken cancellation)
    {
        if (await LogAsync(cancellation) is not { Request: null, Latest: [var last, ..] })
        {
            return true;
        }

        return clock.GetUtcNow() - last.Stamp.At >= (last.Failure is null ? settings.Backups!.Interval : AfterFailure);
    }

    private async Task<BackupLog> LogAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        return await BackupLog.ReadAsync(session, cancellation);
    }

    [LoggerMessage(LogLevel.Error, "The scheduled backup failed: {Cause}")]
    private static partial void Failed(ILogger logger, string cause);
}
