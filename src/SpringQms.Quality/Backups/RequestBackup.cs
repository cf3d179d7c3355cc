namespace SpringQms.Quality.Backups;

/// <summary>Has a server with a folder for backups make one now. Asking again while it waits changes nothing.</summary>
public sealed record RequestBackup : Command<BackupLog>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override Task<Result<BackupLog>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<BackupLog>(BackupLog.Key, seenVersion: null, Decide);

    private static EventsOrFaults Decide(BackupLog? log) =>
        log?.Request is null ? new BackupRequested() : EventsOrFaults.NoChange;
}
