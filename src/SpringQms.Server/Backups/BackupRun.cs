using System.Security.Cryptography;
using SpringQms.Quality;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Backups;

/// <summary>
/// A checkpoint, then a backup, and then its proof: it is restored into a scratch database, which must verify and hold
/// all that the checkpoint names.
/// </summary>
internal sealed class BackupRun(
    string database,
    Auditing auditing,
    BackupFolder folder,
    string keyFile,
    DateTimeOffset began
)
{
    private readonly string checkpoint = folder.PathOf(began, BackupFolder.Checkpoint);
    private readonly string unproven = folder.PathOf(began, BackupFolder.Unproven);
    private readonly string proven = folder.PathOf(began, BackupFolder.Proven);
    private string? foreignCheckpoint;

    public async Task<BackupTaken> RunAsync(CancellationToken cancellation)
    {
        // A store whose trail is broken is worth a backup all the more.
        var unsigned = await FailureOfAsync(() => SignAsync(cancellation), cancellation);
        var failure = await FailureOfAsync(() => new Dump(database).WriteAsync(unproven), cancellation)
            ?? unsigned
            ?? await FailureOfAsync(() => ProveAsync(cancellation), cancellation);
        var written = new[] { proven, unproven }.Select(path => new FileInfo(path)).FirstOrDefault(file => file.Exists);
        var signed = unsigned is null ? Path.GetFileName(checkpoint) : null;
        return new(written?.Name, written?.Length ?? 0, signed, failure) { ForeignCheckpoint = foreignCheckpoint };
    }

    private static async Task<string?> FailureOfAsync(Func<Task> step, CancellationToken cancellation)
    {
        try
        {
            await step();
            return null;
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            return error.Message;
        }
    }

    private static Checkpoint Open(FileStream file, ECDsa key) =>
        Checkpoint.Open(file, key).Value ?? throw new OperatorException($"{file.Name} is not a whole checkpoint.");

    private static bool IsOfAnotherKey(string path, ECDsa key)
    {
        using var file = File.OpenRead(path);
        return Open(file, key).IsOfAnotherKey;
    }

    private static void DemandWhole(AuditReport report, string what)
    {
        if (!report.IsWhole)
        {
            throw new OperatorException($"{what} is not whole: {report.Findings[0].Message.En}");
        }
    }

    private async Task SignAsync(CancellationToken cancellation)
    {
        folder.Prepare();
        using var key = KeyFile.Load(keyFile, toSign: true);

        // After a restore without the key, the server has made a new one. That is no sign of a broken store.
        var earlierPath = folder.Checkpoints.FirstOrDefault(path => !IsOfAnotherKey(path, key));
        var latestPath = folder.Checkpoints.FirstOrDefault();
        foreignCheckpoint = latestPath == earlierPath ? null : Path.GetFileName(latestPath);
        await using var earlier = earlierPath is null ? null : File.OpenRead(earlierPath);
        var options = new VerifyOptions(EventsOnly: true, earlier is null ? null : Open(earlier, key));
        await using (var draft = File.Create(checkpoint + ".new"))
        {
            var report = await auditing.CheckpointAsync(Actor.Console, options, key, draft, cancellation);
            if (earlierPath is not null && !report.OrThrow().IsWhole)
            {
                await ExplainDifferenceAsync(report.OrThrow(), Path.GetFileName(earlierPath), cancellation);
            }

            DemandWhole(report.OrThrow(), "the store");
            draft.Flush(flushToDisk: true);
        }

        File.Move(checkpoint + ".new", checkpoint);
    }

    /// <summary>A restore leaves events that are whole by themselves, and yet differ from a checkpoint.</summary>
    private async Task ExplainDifferenceAsync(AuditReport compared, string name, CancellationToken cancellation)
    {
        var alone = await auditing.VerifyAsync(Actor.Console, new(EventsOnly: true), cancellation);
        if (alone.OrThrow().IsWhole)
        {
            throw new OperatorException(
                $"the store's events agree with each other, but not with the checkpoint {name}: "
                    + $"{compared.Findings[0].Message.En}. If the store was restored from an earlier backup, move the "
                    + "later checkpoints out of the folder. If it was not, its history or that file has been changed."
            );
        }
    }

    private async Task ProveAsync(CancellationToken cancellation)
    {
        await using var scratch = await ScratchDatabase.CreateAsync(database, cancellation);
        await new Dump(scratch.ConnectionString).RestoreAsync(unproven);
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(scratch.ConnectionString);
        using var restored = builder.Build();
        using var key = KeyFile.Load(keyFile, toSign: false);
        await using var file = File.OpenRead(checkpoint);
        var report = await restored
            .Services.GetRequiredService<Auditing>()
            .VerifyAsync(Actor.Console, new(Checkpoint: Open(file, key)), cancellation);
        DemandWhole(report.OrThrow(), "the restored backup");
        File.Move(unproven, proven);
    }
}
