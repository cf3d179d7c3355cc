using System.Globalization;
using ExcelNumberFormat;

namespace SpringQms.Documents.Sheets;

/// <summary>Numbers as their formats show them, but with a decimal point and no mark between thousands.</summary>
internal sealed class ShownNumbers
{
    private const int LongestFormat = 255;

    private static readonly CultureInfo Plain = new("") { NumberFormat = { NumberGroupSeparator = "" } };

    private readonly Dictionary<string, NumberFormat?> formats = [];

    public string Of(double number, string? code)
    {
        var format = code is null ? null : Parsed(code);
        var isOrdinary = Math.Abs(number) < 1e15 && format is { IsValid: true, IsDateTimeFormat: false };
        return isOrdinary ? format!.Format(number, Plain).Trim() : Figures.Exact(number).En;
    }

    /// <summary>Whether the text drops digits of the number. Per cent are taken for what they show.</summary>
    public static bool IsRounded(string shown, double number)
    {
        var digits = string.Concat(
            shown
                .SkipWhile(sign => !char.IsAsciiDigit(sign))
                .TakeWhile(sign => char.IsAsciiDigit(sign) || sign is '.' or ',')
        );
        var size = Math.Abs(shown.Contains('%', StringComparison.Ordinal) ? 100 * number : number);
        return PlainNumber.Parse(digits) is { } read && Math.Abs(read - size) > 1e-9 * size;
    }

    // Powers of ten and fractions are ways of writing that the notation has no place for.
    private NumberFormat? Parsed(string code)
    {
        if (!formats.TryGetValue(code, out var format))
        {
            var isExact =
                code is "" or "General" or "@"
                || code.Length > LongestFormat
                || code.Contains("?/", StringComparison.Ordinal)
                || code.Contains("E+", StringComparison.OrdinalIgnoreCase);
            format = isExact ? null : new NumberFormat(code);
            formats[code] = format;
        }

        return format;
    }
}
