using SpringQms.Documents.Records;
using SpringQms.Quality.Store;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Documents.Cards;

/// <summary>Puts events into words, as their kinds of record declare.</summary>
public static class EntryWords
{
    /// <summary>One choice for each title. Its value is the stored names that have the title, with commas.</summary>
    public static IEnumerable<Choice> EventChoices =>
        from wording in RecordTypes.Events.Values
        group wording.StoredName by wording.Title into alike
        select new Choice(string.Join(',', alike), alike.Key);

    /// <summary>What happened, such as "Lot opened".</summary>
    public static Text Title(this Entry entry) => RecordTypes.Events[entry.StoredName()].Title;

    /// <summary>An event among those that a form offers to withdraw. The choice's value is its version.</summary>
    public static Choice ChoiceOf(this CardWords words, Entry entry) =>
        new(
            $"{entry.Stamp.Version}",
            Text.Untranslated($"{words.Numbered(entry.Stamp.Version)}: {words.Describe(entry)}")
        );

    /// <summary>The details of an event, for a line of a timeline.</summary>
    public static string Describe(this CardWords words, Entry entry)
    {
        var worded = RecordTypes.Events[entry.StoredName()].Details(entry, words);
        var added = AddedFields
            .Of(entry, words)
            .Where(field => !worded.Contains(field.Value))
            .Select(field => $"{field.Name}: {field.Value}");
        string?[] details = [.. worded, .. added, .. OfFile(entry, words)];
        return string.Join(" · ", details.Where(detail => !string.IsNullOrEmpty(detail)));
    }

    private static string?[] OfFile(Entry entry, CardWords words)
    {
        var file = entry.Stamp.File;
        var differences = file?.Answer?.Differences[words.Language].Replace("\n", " · ", StringComparison.Ordinal);
        return
        [
            file?.Name,
            file?.IsEdited == true ? words.Translate("readings changed by hand") : null,
            differences is null ? null : words.Translate($"Differences between the file and the lot: {differences}"),
            file?.Answer is { } answer ? words.Translate($"Explanation: {answer.Reason}") : null,
        ];
    }
}
