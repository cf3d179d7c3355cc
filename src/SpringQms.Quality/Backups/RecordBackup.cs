namespace SpringQms.Quality.Backups;

/// <summary>Notes a backup in the trail. Only the server itself sends this command.</summary>
public sealed record RecordBackup(BackupTaken Taken) : StreamCommand<BackupLog>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    public static Actor Sender(bool isDemo) => new(Author.System, "", [Role.Admin], isDemo);

    internal override Task<Result<BackupLog>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<BackupLog>(BackupLog.Key, Version, _ => Taken);
}
