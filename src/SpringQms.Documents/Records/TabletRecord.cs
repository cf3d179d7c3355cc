using SpringQms.Quality.Users;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class TabletRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Tablet.IdOf(""),
            Name = Translate("Tablet"),
            Page = "/tablets?number=",
            Readers = Roles.SeeingUsers,
            NumberIn = first => (first as TabletEnrolled)?.Name,
            Events =
            [
                Event<TabletEnrolled>(Translate("Tablet enrolled")),
                Event<TabletRevoked>(Translate("Tablet revoked"), (revoked, _) => [revoked.Reason]),
            ],
        };
}
