using System.Text;
using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Documents.Sheets;

/// <summary>
/// Makes headings comparable whatever their case, word order, Russian endings, umlauts and look-alike letters.
/// </summary>
internal static partial class Spelling
{
    private const int ShortestStem = 3;
    private const int LongestEnding = 3;

    private static readonly HashSet<string> Endings =
    [
        .. "ОГО ЕГО ЫИ ИИ ОИ АЯ ЯЯ ОЕ ЕЕ ЫЕ ИЕ ЫХ ИХ ЕИ ОВ ИЯ УЮ ОМ А Ы И Я О Е У Ь".Split(' '),
    ];

    private static readonly string[] Fillers = "IN OF THE ON SPRING В НА ПРУЖИНА ПРУЖИНЫ DER DIE DAS DES FEDER".Split(
        ' '
    );

    public static string KeyOf(string text) => KeyOf(Words(text));

    public static string KeyOf(IEnumerable<string> words) => string.Join(' ', words.Order(StringComparer.Ordinal));

    public static List<string> Words(string text)
    {
        var plain = Plain(text).Replace("Ø", "ДИАМЕТР ", StringComparison.Ordinal).Replace('#', '№');
        plain = Index().Replace(plain, "");
        var words = new List<string>();
        foreach (var word in Word().EnumerateMatches(plain))
        {
            words.Add(Unabridged(plain.Substring(word.Index, word.Length)));
        }

        if (words.Count > 1)
        {
            words.RemoveAll(Fillers.Contains);
        }

        return words.ConvertAll(word => Identifier.Fold(WithoutEnding(word)));
    }

    /// <summary>
    /// Upper case, with raised and lowered digits as plain ones, no marks on Russian letters, and umlauts spelt out.
    /// </summary>
    public static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (var sign in text.ToUpperInvariant())
        {
            _ = sign switch
            {
                'Ä' => plain.Append("AE"),
                'Ö' => plain.Append("OE"),
                'Ü' => plain.Append("UE"),
                'ß' or 'ẞ' => plain.Append("SS"),
                '\u0308' when plain is [.., 'A' or 'O' or 'U'] => plain.Append('E'),
                '\u0306' or '\u0308' => plain,
                _ => plain.Append(Plain(sign)),
            };
        }

        return plain.ToString();
    }

    // The German OT, an upper deviation, would otherwise fold into the Russian «от», a lower limit.
    private static string Unabridged(string word) => word == "OT" ? "OTOL" : word;

    private static string WithoutEnding(string word)
    {
        for (var stem = Math.Max(ShortestStem, word.Length - LongestEnding); stem < word.Length; stem++)
        {
            if (Endings.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word.AsSpan(stem)))
            {
                return word[..stem];
            }
        }

        return word;
    }

    private static char Plain(char sign) =>
        sign switch
        {
            'Й' => 'И',
            'Ё' => 'Е',
            '⌀' or '∅' => 'Ø',
            '²' or '³' or (>= '₀' and <= '₉') => (char)('0' + char.GetNumericValue(sign)),
            _ => sign,
        };

    // A hyphen inside a word is no minus.
    [GeneratedRegex(@"[\p{L}\p{N}]+|[№±%″]|\+/?-|\+|(?<![\p{L}\p{N}])[-−–](?!\s*\p{L})|[-−–]$|^[-−–]")]
    private static partial Regex Word();

    // What parts a symbol from its index, as in "H 0".
    [GeneratedRegex(@"(?<=^\p{L})[ _](?=\d$)")]
    private static partial Regex Index();
}
