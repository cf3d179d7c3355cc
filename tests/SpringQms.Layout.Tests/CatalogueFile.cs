using System.Text;
using SpringQms.Calculations;

namespace SpringQms.Layout.Tests;

/// <summary>A project's ru.po.</summary>
internal static class CatalogueFile
{
    private const string Header = """
        msgid ""
        msgstr ""
        "Language: ru\n"
        "MIME-Version: 1.0\n"
        "Content-Type: text/plain; charset=UTF-8\n"
        "Content-Transfer-Encoding: 8bit\n"

        """;

    public static Dictionary<(string Context, string English), string> Read(string project)
    {
        using var file = new StringReader(Source.Read(project, "ru.po"));
        return PoFile.Read(file).ToDictionary(entry => (entry.Context, entry.English), entry => entry.Russian);
    }

    /// <summary>
    /// Writes the phrases in the order of the source, each with the Russian that it has, as msgmerge would.
    /// </summary>
    public static void Update(string project)
    {
        var russian = Read(project);
        var file = new StringBuilder(Header);
        foreach (var uses in Phrases.Of(project).GroupBy(use => use.Key))
        {
            file.Append('\n');
            file.AppendJoin("", Lines(uses, russian.GetValueOrDefault(uses.Key, "")).Select(line => line + '\n'));
        }

        File.WriteAllText(Path.Combine(Source.Folder(project), "ru.po"), file.ToString());
    }

    private static IEnumerable<string> Lines(IEnumerable<PhraseUse> uses, string russian)
    {
        var phrase = uses.First();
        yield return $"#: {string.Join(' ', uses.Select(use => use.File).Distinct())}";
        if (phrase.Values.Count > 0)
        {
            yield return "#, csharp-format";
        }

        if (phrase.Context is not null)
        {
            yield return $"msgctxt {Quote(phrase.Context)}";
        }

        yield return $"msgid {Quote(phrase.English)}";
        yield return $"msgstr {Quote(russian)}";
    }

    private static string Quote(string text) =>
        $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n")}\"";
}
