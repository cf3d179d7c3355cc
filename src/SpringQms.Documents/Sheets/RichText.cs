using System.Text;

namespace SpringQms.Documents.Sheets;

internal enum Script
{
    Plain,
    Raised,
    Lowered,
}

/// <summary>How a piece of a cell's text is set.</summary>
internal readonly record struct Lettering(Script Script = Script.Plain, bool IsStruck = false);

/// <summary>
/// Puts a cell's pieces together as a person reads them: without the struck ones, and a tolerance apart.
/// </summary>
internal sealed class RichText
{
    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly List<(Script Script, StringBuilder Text)> runs = [];

    public bool HasStruck { get; private set; }

    public void Add(string text, Lettering lettering)
    {
        if (lettering.IsStruck)
        {
            HasStruck |= !string.IsNullOrWhiteSpace(text);
        }
        else if (runs is [.., var last] && last.Script == lettering.Script)
        {
            last.Text.Append(text);
        }
        else if (text.Length > 0)
        {
            runs.Add((lettering.Script, new(text)));
        }
    }

    public override string ToString()
    {
        var pieces = runs.ConvertAll(run => (run.Script, Text: run.Text.ToString()));
        pieces.RemoveAll(piece => runs.Count > 1 && string.IsNullOrWhiteSpace(piece.Text));
        var text = pieces switch
        {
            [(Script.Plain, var size), (Script.Raised, var upper), (Script.Lowered, var lower)]
                when EndsInDigit(size) => $"{size.TrimEnd()} {upper.Trim()}/{lower.Trim()}",
            [(Script.Plain, var size), (Script.Lowered, var lower), (Script.Raised, var upper)]
                when EndsInDigit(size) => $"{size.TrimEnd()} {upper.Trim()}/{lower.Trim()}",
            _ => Joined(),
        };
        return text.Trim();
    }

    private static bool EndsInDigit(string text) => text.TrimEnd() is [.., >= '0' and <= '9'];

    // After a letter they are an index or a power of a unit. After a number they must not lengthen it.
    private string Joined()
    {
        var whole = new StringBuilder();
        var followsDigit = false;
        foreach (var (script, piece) in runs)
        {
            var text = piece.ToString();
            var lengthens = script != Script.Plain && followsDigit && text.TrimStart() is [>= '0' and <= '9', ..];
            whole.Append(lengthens ? string.Concat(text.Select(Raise)) : text);
            followsDigit = string.IsNullOrWhiteSpace(text) ? followsDigit : EndsInDigit(text);
        }

        return whole.ToString();

        static char Raise(char sign) => char.IsAsciiDigit(sign) ? RaisedDigits[sign - '0'] : sign;
    }
}

internal static class Scripts
{
    /// <summary>The formats all begin their names for it alike: sup, super, superscript.</summary>
    public static Script Named(string? name) =>
        name?.ToUpperInvariant() switch
        {
            ['S', 'U', 'P', ..] => Script.Raised,
            ['S', 'U', 'B', ..] => Script.Lowered,
            _ => Script.Plain,
        };
}
