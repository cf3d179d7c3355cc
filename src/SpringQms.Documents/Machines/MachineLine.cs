using System.Globalization;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Machines;

/// <summary>A line of a machine's file, which names itself in a refusal.</summary>
internal readonly record struct MachineLine(int Number, string Text)
{
    public static IEnumerable<MachineLine> In(string text)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            // The second file of a pair brings its own byte-order mark, and DOS ends a file with a sign.
            if (line.Trim(' ', '\uFEFF', '\u001A') is { Length: > 0 } filled)
            {
                yield return new(number, filled);
            }
        }
    }

    public Text Place => PlaceOf(Number);

    public static Text PlaceOf(int number) => Translate($"line {number}");

    public SheetRefusedException Refusal(Text cause) => new(JsonFile.Unreadable(Translate($"line {Number}: {cause}")));

    /// <summary>Null for an empty field.</summary>
    public double? Figure(ReadOnlySpan<char> field)
    {
        if (field.IsWhiteSpace())
        {
            return null;
        }

        var isNumber = double.TryParse(
            field.Contains(',') ? field.ToString().Replace(',', '.') : field,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        );
        return isNumber && double.IsFinite(number)
            ? number
            : throw Refusal(Translate($"\"{FaultList.Quote(field.ToString())}\" is not a number"));
    }
}
