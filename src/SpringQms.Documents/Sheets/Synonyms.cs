namespace SpringQms.Documents.Sheets;

/// <summary>The other spellings of headings and values, from headings.tsv.</summary>
internal static class Synonyms
{
    private static readonly Dictionary<string, string[]> ByKey = Load();

    public static IEnumerable<string> Keys => ByKey.Keys;

    public static string[] Of(string key) => ByKey.GetValueOrDefault(key) ?? [];

    public static HashSet<string> KeysOf(string key) => [.. Of(key).Select(Spelling.KeyOf)];

    private static Dictionary<string, string[]> Load()
    {
        using var reader = new StreamReader(typeof(Synonyms).Assembly.GetManifestResourceStream("headings.tsv")!);
        return reader.ReadToEnd().Split('\n').Select(line => line.Split('\t')).Where(cells => cells.Length == 2)
            .ToDictionary(cells => cells[0], cells => cells[1].Split('|'));
    }
}
