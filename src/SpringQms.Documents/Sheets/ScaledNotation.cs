using System.Globalization;
using System.Text.RegularExpressions;

namespace SpringQms.Documents.Sheets;

/// <summary>Converts a size to other units, and leaves a range a range and a tolerance in per cent as it is.</summary>
internal static partial class ScaledNotation
{
    /// <summary>Null if the text is not notation.</summary>
    public static string? Of(string text, double factor)
    {
        if (SizeParser.Parse(text)?.Times(factor) is not { } converted)
        {
            return null;
        }

        // Some notations, such as a fit or digits in groups, mean something else once each number is multiplied.
        var scaled = AbsoluteNumber().Replace(text, number => Times(number.Value, factor));
        return SizeParser.Parse(scaled) is { } meant && IsSame(meant, converted)
            ? scaled
            : converted.ToSize(WrittenUnits.Digits).Text;
    }

    private static string Times(string number, double factor)
    {
        var value = double.Parse(number.Replace(',', '.'), CultureInfo.InvariantCulture);
        return Figures.Rounded(value * factor, WrittenUnits.Digits).En;
    }

    private static bool IsSame(SizeValue one, SizeValue other) =>
        IsSame(one.Nominal, other.Nominal) && IsSame(one.Lower, other.Lower) && IsSame(one.Upper, other.Upper);

    private static bool IsSame(double one, double other) => Math.Abs(one - other) <= 1e-10 * Math.Abs(other);

    [GeneratedRegex(@"(?>[0-9]+(?:[.,][0-9]+)?)(?!\s*%)")]
    private static partial Regex AbsoluteNumber();
}
