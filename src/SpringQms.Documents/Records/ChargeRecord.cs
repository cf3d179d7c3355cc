using SpringQms.Quality.Attachments;
using SpringQms.Quality.Recall;

namespace SpringQms.Documents.Records;

/// <summary>A furnace charge is recorded in the streams of its lots. Only its attachments have a stream.</summary>
internal static class ChargeRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Touch.KeyOfCharge(""),
            Name = Terms.Say("charge"),
            Page = "/charge?number=",
            NumberIn = first => (first as FileAttached)?.Number,
            Events = [],
        };
}
