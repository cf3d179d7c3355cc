using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Materials;

/// <summary>Finds a material's name inside a designation such as "Проволока I-4,5-К-1-П 51ХФА ГОСТ 1071-81".</summary>
internal static class Designation
{
    private static readonly char[] Spaces = [' ', '\t', '\u00a0', '_'];

    private static readonly string Gost = Identifier.Fold("ГОСТ");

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
