using System.Text.RegularExpressions;

namespace SpringQms.Calculations.Process;

/// <summary>Tells plating from the other coatings that a drawing may name, in Russian or in English.</summary>
internal static partial class Plating
{
    public static bool IsNamedBy(string coating) => MetalCoating().IsMatch(coating) && !NoBath().IsMatch(coating);

    // A metal's symbol and a thickness, as in Ц9.хр or Fe/Zn8, or the process in words.
    [GeneratedRegex(
        @"\b(Ц|Кд|Н|М|Х|О|Ср|Zn|Cd|Ni|Cu)\.? ?(\d|З\b)|\b(Ц|Кд|Zn|Cd)\b"
            + @"|гальван|цинк|кадми|никел|zinc|cadmium|nickel|plat(ed|ing)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex MetalCoating();

    // Diffusion, hot dipping, flakes and phosphating put zinc on without a plating bath.
    [GeneratedRegex(
        @"диф|\bгор|ламел|фос|diffus|\bhot\b|flake|phosph",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoBath();
}
