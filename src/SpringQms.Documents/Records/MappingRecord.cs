using SpringQms.Quality.Mappings;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class MappingRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = SheetMapping.IdOf(""),
            Name = Translate("Saved layout"),
            Page = null,
            NumberIn = first => (first as MappingSaved)?.Name,
            Events =
            [
                Event<MappingSaved>(Translate("Layout saved"), (saved, words) =>
                    [saved.Name, saved.PartNumber, Describe(saved)?[words.Language]]
                ),
            ],
        };

    private static Text? Describe(MappingSaved saved) =>
        saved.WholeFile is { } values ? Text.Join("; ", values.Select(NameOf)) : null;

    // The kind of spring is a section of a drawing, and so has no field.
    private static Text NameOf(WholeFileValue given)
    {
        var field = FieldSets.Drawing.Fields.FirstOrDefault(one => one.Path == given.Field || one.Key == given.Field);
        var choice = field?.Choices.FirstOrDefault(one => one.Value == given.Value);
        return field is null
            ? Terms.Say(given.Value)
            : Text.Of($"{field.Name}: {choice?.Name ?? Text.Untranslated(given.Value)}");
    }
}
