namespace SpringQms.Quality.Backups;

/// <summary>An event of the backups' stream.</summary>
internal interface IBackupEntry;

/// <summary>An admin asked for a backup ahead of the schedule.</summary>
[StoredAs("BackupRequested")]
public sealed record BackupRequested : Entry, IBackupEntry;

/// <summary>The server made a backup and a checkpoint, or tried to.</summary>
/// <param name="File">The backup's name in its folder; null if none was written.</param>
/// <param name="Bytes">Its size.</param>
/// <param name="Checkpoint">The checkpoint's name; null if none was signed.</param>
/// <param name="Failure">What went wrong; null if the backup was restored, and found whole.</param>
[StoredAs("BackupTaken")]
public sealed record BackupTaken(string? File, long Bytes, string? Checkpoint, string? Failure) : Entry, IBackupEntry
{
    /// <summary>The admin who asked for it; null if the schedule did.</summary>
    public string? RequestedBy { get; init; }

    /// <summary>
    /// The name of the folder's latest checkpoint, if another key had signed that, so that the store could not be
    /// compared with it; otherwise null.
    /// </summary>
    public string? ForeignCheckpoint { get; init; }
}

/// <summary>How the server's backups have fared.</summary>
/// <param name="Id">The key of their stream.</param>
/// <param name="Latest">The last 30 attempts, newest first.</param>
public sealed record BackupLog(string Id, IReadOnlyList<BackupTaken> Latest) : IFolded<BackupLog>, IRecord
{
    public const string Key = "backups/plant";

    private const int Remembered = 30;

    public static BackupLog Empty { get; } = new(Key, []);

    /// <summary>When a backup was last proven by a restore.</summary>
    public DateTimeOffset? ProvenAt { get; init; }

    /// <summary>When a checkpoint was last signed.</summary>
    public DateTimeOffset? CheckpointAt { get; init; }

    /// <summary>The request for a backup that the server has yet to make; null if there is none.</summary>
    public BackupRequested? Request { get; init; }

    public static BackupLog? Fold(BackupLog? state, Entry entry) =>
        entry switch
        {
            BackupRequested request => (state ?? Empty) with { Request = request },
            BackupTaken taken => new(Key, [taken, .. (state ?? Empty).Latest.Take(Remembered - 1)])
            {
                ProvenAt = taken.Failure is null ? taken.Stamp.At : state?.ProvenAt,
                CheckpointAt = taken.Checkpoint is null ? state?.CheckpointAt : taken.Stamp.At,

                // A scheduled backup may have begun before the request, so it does not answer it.
                Request = taken.RequestedBy is null ? state?.Request : null,
            },
            _ => state,
        };

    public static async Task<BackupLog> ReadAsync(Marten.IQuerySession session, CancellationToken cancellation) =>
        await session.LoadAsync<BackupLog>(Key, cancellation) ?? Empty;
}
