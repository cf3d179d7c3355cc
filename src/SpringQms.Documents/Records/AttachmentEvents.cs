using SpringQms.Quality.Attachments;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

/// <summary>Attachments have a stream of their own, but are shown under the record that they are on.</summary>
internal static class AttachmentEvents
{
    public static IReadOnlyList<EventWording> All { get; } =
    [
        Event<FileAttached>(Translate("File attached"), (attached, _) => [attached.File.Name, attached.Note]),
        Event<AttachmentWithdrawn>(Translate("Attachment withdrawn"), (withdrawn, words) =>
            [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
        ),
    ];
}
