using SpringQms.Quality.Mappings;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class MappingRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = SheetMapping.IdOf(""),
            Name = Translate("Saved mapping"),
            Page = null,
            NumberIn = first => (first as MappingSaved)?.Name,
            Events = [Event<MappingSaved>(Translate("Mapping saved"), (saved, _) => [saved.Name, saved.PartNumber])],
        };
}
