using SpringQms.Quality.Backups;
using SpringQms.Quality.Users;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class BackupRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = BackupLog.Key,
            Name = Translate("Backup"),
            Page = "/backups",
            Readers = Roles.SeeingUsers,
            NumberIn = _ => "",
            Events =
            [
                Event<BackupRequested>(Translate("Backup requested")),
                Event<BackupTaken>(Translate("Backup run"), (taken, _) => [taken.File, taken.Failure]),
            ],
        };
}
