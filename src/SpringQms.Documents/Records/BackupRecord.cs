using SpringQms.Quality.Backups;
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
            NumberIn = _ => "",
            Events = [Event<BackupTaken>(Translate("Scheduled backup"), (taken, _) => [taken.File, taken.Failure])],
        };
}
