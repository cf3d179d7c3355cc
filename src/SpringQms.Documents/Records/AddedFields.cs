using SpringQms.Documents.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Records;

/// <summary>
/// The optional properties of an event, outside its constructor. One that holds a plain value and is named in terms.tsv
/// is shown with no wording of its own, so a new field needs no change to its record's declaration.
/// </summary>
internal static class AddedFields
{
    public static IEnumerable<(string Name, string Value)> Of(Entry entry, CardWords words) =>
        from property in Json.Stored.GetTypeInfo(entry.GetType()).Properties
        where property.AssociatedParameter is null

        // The source of a doubt or a report is an event's address, which tells a reader nothing.
        where !(entry is ShipmentsDoubted or ReportOpened && property.Name == "source")
        let name = Terms.Find(property.Name)
        where name is not null
        let value = Shown(property.Get?.Invoke(entry), words)
        where !string.IsNullOrEmpty(value)
        select (name[words.Language], value);

    private static string? Shown(object? value, CardWords words) =>
        value switch
        {
            string text => text,
            int count => $"{count}",
            double figure => words.Of(figure, CardWords.ReadingDigits),
            bool flag => words.YesOrNo(flag),
            Enum choice => words.Term(choice),
            DateOnly day => words.Of(day),
            DateTimeOffset moment => words.Of(moment),
            _ => null,
        };
}
