using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Materials;

/// <summary>Finds a material's name inside a designation such as "Проволока I-4,5-К-1-П 51ХФА ГОСТ 1071-81".</summary>
internal static partial class Designation
{
    private static readonly char[] Spaces = [' ', '\t', '\u00a0', '_'];

    private static readonly Regex GostBeforeNumber = new($"{Identifier.Fold("ГОСТ")}(?=[0-9])");
    private static readonly string Wire = Identifier.Fold("Проволока");

    [GeneratedRegex("(?<=[- ])[0-9]{1,2},[0-9]{1,2}(?=[- ]|$)")]
    private static partial Regex Decimal();

    /// <summary>Folds each word like a part number, and puts one space between words, also in "ГОСТ9389".</summary>
    public static string Words(string text)
    {
        var words = text.Split(Spaces, StringSplitOptions.RemoveEmptyEntries).Select(Identifier.Fold);
        return GostBeforeNumber.Replace(string.Join(' ', words), "$0 ");
    }

    /// <summary>The diameter: the only decimal number in a wire's designation. A whole number may be a class.</summary>
    public static double? DiameterIn(string words) =>
        words.StartsWith(Wire, StringComparison.Ordinal) && Decimal().Matches(words) is [var only]
            ? SizeParser.Parse(only.Value)?.Nominal
            : null;

    public static bool NamesAny(string words, string[] names) => names.Any(name => Names(words, name));

    /// <summary>
    /// Whether the name occurs whole, so that 60С2 is not found in 60С2А. Pass both through Words first.
    /// </summary>
    public static bool Names(string words, string name)
    {
        for (
            var at = words.IndexOf(name, StringComparison.Ordinal);
            at >= 0;
            at = words.IndexOf(name, at + 1, StringComparison.Ordinal)
        )
        {
            var end = at + name.Length;
            if (
                (at == 0 || !char.IsLetterOrDigit(words[at - 1]))
                && (end == words.Length || !char.IsLetterOrDigit(words[end]))
            )
            {
                return true;
            }
        }

        return false;
    }
}
