namespace SpringQms.Documents.Sheets;

/// <summary>The other spellings of headings and values, from headings.tsv.</summary>
internal static class Synonyms
{
    private static readonly Dictionary<string, string[]> ByKey = Table
        .Read("headings.tsv", cells => (cells[0], cells[1].Split('|')), typeof(Synonyms).Assembly)
        .ToDictionary();

    public static IEnumerable<string> Keys => ByKey.Keys;

    public static string[] Of(string key) => ByKey.GetValueOrDefault(key) ?? [];

    public static HashSet<string> KeysOf(string key) => [.. Of(key).Select(Spelling.KeyOf)];
}
