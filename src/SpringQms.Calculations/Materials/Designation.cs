using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Materials;

/// <summary>Finds a material's name inside a designation such as "Проволока I-4,5-К-1-П 51ХФА ГОСТ 1071-81".</summary>
internal static class Designation
{
    private static readonly char[] Spaces = [' ', '\t', '\u00a0', '_'];

    /// <summary>Each word folded like a part number, with one space between.</summary>
    public static string Words(string text) => string.Join(' ', Array.ConvertAll(text.Split(Spaces, StringSplitOptions.RemoveEmptyEntries), Identifier.Fold));

    /// <summary>Whether the name stands whole, so that 60С2 is not found in 60С2А. Both are <see cref="Words"/>.</summary>
    public static bool Names(string words, string name)
    {
        for (var at = words.IndexOf(name, StringComparison.Ordinal); at >= 0; at = words.IndexOf(name, at + 1, StringComparison.Ordinal))
        {
            var end = at + name.Length;
            if ((at == 0 || !char.IsLetterOrDigit(words[at - 1])) && (end == words.Length || !char.IsLetterOrDigit(words[end])))
            {
                return true;
            }
        }

        return false;
    }
}
