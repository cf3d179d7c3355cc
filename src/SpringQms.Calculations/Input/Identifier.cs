using System.Globalization;
using System.Text;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Calculations.Drawings;

/// <summary>The numbers of parts and lots, which people type in many ways.</summary>
public static class Identifier
{
    private const int MaxLength = 100;
    private const string Cyrillic = "АВЕКМНОРСТУХ";
    private const string LookAlike = "ABEKMHOPCTYX";

    /// <summary>
    /// The form in which two spellings of one number are equal: upper case, no spaces, one dash, Latin for the letters
    /// that look alike. Stream keys are made of it, so it must never change, and it does not lean on the system's
    /// Unicode tables.
    /// </summary>
    public static string Fold(string text)
    {
        var composed = text.ToUpperInvariant()
            .Replace("И\u0306", "Й", StringComparison.Ordinal)
            .Replace("Е\u0308", "Ё", StringComparison.Ordinal);
        var folded = new StringBuilder(composed.Length);
        foreach (var sign in composed)
        {
            var category = char.GetUnicodeCategory(sign);
            if (char.IsWhiteSpace(sign) || category is UnicodeCategory.Format or UnicodeCategory.Control)
            {
                continue;
            }

            var twin = Cyrillic.IndexOf(sign, StringComparison.Ordinal);
            var isDash = category == UnicodeCategory.DashPunctuation || sign == '−';
            var plain = isDash ? '-' : sign;
            folded.Append(twin >= 0 ? LookAlike[twin] : plain);
        }

        return folded.ToString();
    }

    public static void Validate(string field, string? text, FaultList faults, bool required = true) =>
        faults.Words(
            field,
            text is not null && text.Any(char.IsLetterOrDigit) ? text : null,
            MaxLength,
            required || text is not null
        );
}
