using SpringQms.Documents.Cards;
using SpringQms.Quality.Traceability;

namespace SpringQms.Documents.Records;

internal static class VoidWords
{
    public static string Of(VoidEntries voided, CardWords words) =>
        voided.EntryVersions is []
            ? words.Translate($"the entries made with {voided.Name} are valid again")
            : words.Translate($"these entries made with {voided.Name} are invalid: {Numbers(voided, words)}");

    private static string Numbers(VoidEntries voided, CardWords words) =>
        string.Join(", ", voided.EntryVersions.Select(version => words.Numbered(version)));
}
