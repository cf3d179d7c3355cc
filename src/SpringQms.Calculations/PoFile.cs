using System.Text.RegularExpressions;

namespace SpringQms.Calculations;

internal sealed record PoEntry(string? Context, string English, string Russian);

/// <summary>Reads gettext's PO format, as far as a catalogue without plurals needs it.</summary>
internal static class PoFile
{
    public static IEnumerable<PoEntry> Read(TextReader file)
    {
        string? context = null;
        var english = "";
        foreach (var (keyword, text) in Statements(file))
        {
            switch (keyword)
            {
                case "msgctxt":
                    context = text;
                    break;
                case "msgid":
                    english = text;
                    break;
                case "msgstr" when english.Length == 0: // The file's header.
                    break;
                case "msgstr":
                    yield return new(context, english, text);
                    context = null;
                    break;
                default:
                    throw new InvalidDataException($"A catalogue cannot hold {keyword}.");
            }
        }
    }

    /// <summary>Each keyword with its string, which an editor may have wrapped over several lines.</summary>
    private static List<(string Keyword, string Text)> Statements(TextReader file)
    {
        List<(string Keyword, string Text)> statements = [];
        while (file.ReadLine()?.Trim() is { } line)
        {
            if (line.Length == 0 || line.StartsWith('#'))
            {
                continue;
            }

            var quote = line.IndexOf('"');
            var text = Regex.Unescape(line[(quote + 1)..^1]);
            if (quote > 0)
            {
                statements.Add((line[..quote].TrimEnd(), text));
            }
            else
            {
                statements[^1] = (statements[^1].Keyword, statements[^1].Text + text);
            }
        }

        return statements;
    }
}
