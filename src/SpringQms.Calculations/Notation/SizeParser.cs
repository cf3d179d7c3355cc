using System.Globalization;
using System.Text.RegularExpressions;

namespace SpringQms.Calculations.Notation;

/// <summary>Reads drawing notation: 38,5 +0,4/-0,2; 22±0,75; 572 +25%/-7,5%; 42°36′; 155…170; 64*.</summary>
public static partial class SizeParser
{
    private const int MaxLength = 80;
    private const string Decimal = @"(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)(?:[.,][0-9]+)?(?:[eE][+-]?[0-9]+)?";
    private const string Minutes = $@"{Decimal} ?'(?: ?{Decimal} ?"")?";
    private const string Number = $@"(?:{Decimal} ?°(?: ?{Minutes})?|{Minutes}|{Decimal})";
    private const string Share = $@"{Number}(?: ?%)?";
    private const string Tolerance = $@"(?:± ?(?<both>{Share})"
        + $@"|(?<first>[+-] ?{Share})(?:(?: ?/ ?| ?)(?<second>[+-] ?{Share})|(?: ?/ ?| )(?<second>0))?"
        + $@"|(?<![0-9.,])(?<first>0) ?/ ?(?<second>[+-] ?{Share}))";

    /// <summary>Null when the text is not notation.</summary>
    public static SizeValue? Parse(string text)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain))
        {
            return new(plain);
        }

        if (Match(SizePattern(), text) is not { } match)
        {
            return null;
        }

        var nominal = Value(match.Groups["nominal"].Value);
        var size = new SizeValue(nominal, ToleranceOf(match, nominal), match.Groups["star"].Success, match.Value.AsSpan().ContainsAny('°', '\''));
        if (match.Groups["end"] is { Success: true, Value: var endText })
        {
            var end = Value(endText);
            size = size with { Nominal = (nominal + end) / 2, Tolerance = Deviations.Symmetric((end - nominal) / 2) };
        }

        return double.IsNaN(size.Lower + size.Upper) || size.Lower > size.Upper ? null : size;
    }

    /// <summary>A tolerance that stands alone: 0,2 and ±0,2 alike, or +0,03/-0,02.</summary>
    public static Deviations? ParseTolerance(string text, double nominal) =>
        Parse(text) is { Tolerance: null, IsReference: false } bare && !text.TrimStart().StartsWith('+') ? Deviations.Symmetric(bare.Nominal)
        : Match(TolerancePattern(), text) is { } match ? ToleranceOf(match, nominal)
        : null;

    private static Match? Match(Regex pattern, string text) =>
        text.Length <= MaxLength && pattern.Match(Normalize(text)) is { Success: true } match ? match : null;

    private static Deviations? ToleranceOf(Match match, double nominal)
    {
        if (match.Groups["both"].Success)
        {
            return Deviations.Symmetric(Deviation("both"));
        }

        if (!match.Groups["first"].Success)
        {
            return null;
        }

        var (first, second) = (Deviation("first"), match.Groups["second"].Success ? Deviation("second") : 0);
        return new(Math.Min(first, second), Math.Max(first, second));

        double Deviation(string group) => match.Groups[group].Value is var text && text.EndsWith('%')
            ? Value(text[..^1]) * nominal / 100
            : Value(text);
    }

    // NaN for 60 minutes or seconds and more.
    private static double Value(string text)
    {
        var rest = text.Replace(" ", "", StringComparison.Ordinal).Replace(',', '.').AsSpan();
        var sign = rest[0] == '-' ? -1 : 1;
        rest = rest.TrimStart("+-");
        var total = 0.0;
        while (!rest.IsEmpty)
        {
            var mark = rest.IndexOfAny('°', '\'', '"');
            var part = double.Parse(mark < 0 ? rest : rest[..mark], CultureInfo.InvariantCulture);
            total += mark < 0 || rest[mark] == '°' ? part : part >= 60 ? double.NaN : part / (rest[mark] == '"' ? 3600 : 60);
            rest = mark < 0 ? [] : rest[(mark + 1)..];
        }

        return sign * total;
    }

    private static string Normalize(string text)
    {
        Span<char> plain = stackalloc char[text.Length];
        var length = 0;
        foreach (var typed in text)
        {
            var sign = typed switch
            {
                '−' or '–' or '—' or '‑' or '‐' or '‒' => '-',
                '′' or '’' => '\'',
                '″' or '”' => '"',
                'º' or '˚' => '°',
                '∗' => '*',
                _ => char.IsWhiteSpace(typed) ? ' ' : typed,
            };
            if (sign != ' ' || (length > 0 && plain[length - 1] != ' '))
            {
                plain[length++] = sign;
            }
        }

        return plain[..length].TrimEnd().ToString()
            .Replace("+/-", "±", StringComparison.Ordinal)
            .Replace("+-", "±", StringComparison.Ordinal)
            .Replace("''", "\"", StringComparison.Ordinal);
    }

    [GeneratedRegex($@"^[Øø⌀∅фФ]? ?(?<nominal>[+-]?{Number})(?<star> ?\*)? ?(?:(?:…|\.{{2,3}}|÷) ?(?<end>{Number})|{Tolerance})?(?<star> ?\*)?$")]
    private static partial Regex SizePattern();

    [GeneratedRegex($"^{Tolerance}$")]
    private static partial Regex TolerancePattern();
}
