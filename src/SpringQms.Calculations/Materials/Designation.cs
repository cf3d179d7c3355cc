using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Materials;

/// <summary>Finds a material's name inside a designation such as "Проволока I-4,5-К-1-П 51ХФА ГОСТ 1071-81".</summary>
internal static partial class Designation
{
    private static readonly char[] Spaces = [' ', '\t', '\u00a0', '_'];

    private static readonly string Gost = Identifier.Fold("ГОСТ");
    private static readonly string Wire = Identifier.Fold("Проволока");

    [GeneratedRegex("(?<=[- ])[0-9]{1,2},[0-9]{1,2}(?=[- ]|$)")]
    private static partial Regex Decimal();

    /// <summary>Each word folded like a part number, with one space between, also in "ГОСТ9389".</summary>
    public static string Words(string text)
    {
        var words = string.Join(
            ' ',
            Array.ConvertAll(text.Split(Spaces, StringSplitOptions.RemoveEmptyEntries), Identifier.Fold)
        );
        for (
            var at = words.IndexOf(Gost, StringComparison.Ordinal);
            at >= 0;
            at = words.IndexOf(Gost, at + 1, StringComparison.Ordinal)
        )
        {
            var end = at + Gost.Length;
            if (end < words.Length && char.IsAsciiDigit(words[end]))
            {
                words = words.Insert(end, " ");
            }
        }

        return words;
    }

    /// <summary>The one decimal number of a wire's designation. A whole one may be a class or a group.</summary>
    public static double? DiameterIn(string words) =>
        words.StartsWith(Wire, StringComparison.Ordinal) && Decimal().Matches(words) is [var only]
            ? SizeParser.Parse(only.Value)?.Nominal
            : null;

    public static bool NamesAny(string words, string[] names)
    {
        foreach (var name in names)
        {
            if (Names(words, name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Whether the name stands whole, so that 60С2 is not found in 60С2А. Both are <see cref="Words"/>.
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
