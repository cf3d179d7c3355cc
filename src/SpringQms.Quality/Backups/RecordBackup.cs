using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Backups;

/// <summary>Notes a scheduled backup in the trail. No door offers it: only the server itself sends it.</summary>
public sealed record RecordBackup(BackupTaken Taken) : StreamCommand<BackupLog>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override string StreamKey => BackupLog.Key;

    public static Actor Sender(bool isDemo) => new(Author.System, "", [Role.Admin], isDemo);

    internal override Entry Decide(BackupLog? state, CommandContext request) => Taken;
}
