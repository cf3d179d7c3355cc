using System.Text;
using System.Text.RegularExpressions;
using SpringQms.Documents.Drawings;

namespace SpringQms.Documents.Sheets;

/// <summary>
/// Reads CSV and TSV. The delimiter is the one that gives the most known headings, since commas also stand in numbers
/// and headings.
/// </summary>
internal sealed partial class DelimitedText(string text, char delimiter)
{
    private const string Delimiters = "\t;,|";

    private readonly StringBuilder field = new();

    // The latest text of each column. A long file repeats many, and its cells then share one string.
    private readonly string?[] above = new string?[SheetLimits.MaxColumns];
    private int at;
    private Fault? fault;

    public static Result<List<Sheet>> Read(string text, Vocabulary vocabulary)
    {
        var delimiter = Delimiters.MaxBy(candidate => Merit(text, candidate, vocabulary));
        var reader = new DelimitedText(text, delimiter);
        var rows = reader.Rows().Take(SheetLimits.MaxFilledRows + 1).ToList();
        if (reader.fault is { } fault)
        {
            return fault;
        }

        var sheet = new Sheet(null, rows) { Delimiter = delimiter };
        return rows.Count > SheetLimits.MaxFilledRows ? SheetLimits.TooManyRows : new List<Sheet> { sheet };
    }

    /// <summary>
    /// Text that a spreadsheet would run as a formula gets an apostrophe in front, which reading takes off again.
    /// </summary>
    public static string Guard(string text) => Formula().IsMatch(text) ? $"'{text}" : text;

    // A comma that parts cells proves nothing while a heading is known without it: it may be a decimal one.
    private static (int Known, bool Parts) Merit(string text, char delimiter, Vocabulary vocabulary)
    {
        var rows = new DelimitedText(text, delimiter).Rows().Take(SheetLimits.MaxTitleRows + 1).ToList();
        var known = rows.Sum(vocabulary.CountKnown);
        return (known, rows.Exists(row => row.Cells.Length > 1) && (delimiter != ',' || known == 0));
    }

    private static string Unguard(string text) => text.StartsWith('\'') && Formula().IsMatch(text) ? text[1..] : text;

    private IEnumerable<SheetRow> Rows()
    {
        var cells = new List<Cell>();
        for (var row = 1; at < text.Length && fault is null; row++)
        {
            var width = 0;
            do
            {
                if (Unguard(Shared(TakeField(row).Trim(), width)) is { Length: > 0 } content)
                {
                    cells.Add(new(row, width, content));
                    fault ??= width >= SheetLimits.MaxColumns ? SheetLimits.TooManyColumns : null;
                }

                width++;
            } while (fault is null && Take(delimiter));

            Take('\r');
            Take('\n');
            if (cells is not [])
            {
                yield return new(row, [.. cells], delimiter == ',' ? width : 0);
                cells.Clear();
            }
        }
    }

    private string Shared(ReadOnlySpan<char> content, int column)
    {
        if (column >= above.Length)
        {
            return content.ToString();
        }

        return above[column] is { } same && content.SequenceEqual(same) ? same : above[column] = content.ToString();
    }

    private ReadOnlySpan<char> TakeField(int row)
    {
        field.Clear();
        at += text.AsSpan(at).IndexOfAnyExcept(' ') is > 0 and var spaces ? spaces : 0;
        for (var isQuoted = Take('"'); isQuoted; field.Append(isQuoted ? "\"" : ""))
        {
            var end = text.IndexOf('"', at);
            if (end < 0)
            {
                fault = JsonFile.Unreadable(Translate($"row {row}: a quotation mark is never closed"));
                return "";
            }

            field.Append(text, at, end - at);
            at = end + 1;
            isQuoted = Take('"');
        }

        var length = text.AsSpan(at).IndexOfAny(delimiter, '\r', '\n') is >= 0 and var found ? found : text.Length - at;
        var unquoted = text.AsSpan(at, length);
        at += length;
        return field.Length == 0 ? unquoted : field.Append(unquoted).ToString();
    }

    private bool Take(char sign)
    {
        var isThere = at < text.Length && text[at] == sign;
        at += isThere ? 1 : 0;
        return isThere;
    }

    [GeneratedRegex(@"^'*\s*[-+=@]")]
    private static partial Regex Formula();
}
