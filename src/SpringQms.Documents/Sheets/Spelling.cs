using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Documents.Sheets;

/// <summary>
/// Makes headings comparable whatever their case, word order, Russian endings and look-alike letters.
/// </summary>
internal static partial class Spelling
{
    private static readonly string[] Fillers = ["IN", "OF", "THE", "ON", "В", "НА", "SPRING", "ПРУЖИНА", "ПРУЖИНЫ"];

    public static string KeyOf(string text) => KeyOf(Words(text));

    public static string KeyOf(IEnumerable<string> words) => string.Join(' ', words.Order(StringComparer.Ordinal));

    public static List<string> Words(string text)
    {
        var plain = Index()
            .Replace(Plain(text).Replace("Ø", "ДИАМЕТР ", StringComparison.Ordinal).Replace('#', '№'), "");
        var words = Word().Matches(plain).Select(word => word.Value).ToList();
        return
        [
            .. words
                .Where(word => words.Count == 1 || !Fillers.Contains(word))
                .Select(word => Identifier.Fold(Ending().Replace(word, ""))),
        ];
    }

    /// <summary>Upper case, with raised and lowered digits as plain ones and no marks on letters.</summary>
    public static string Plain(string text) =>
        string.Concat(text.ToUpperInvariant().Where(sign => sign is not ('\u0306' or '\u0308')).Select(Plain));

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

    [GeneratedRegex("(?<=...)(ОГО|ЕГО|ЫИ|ИИ|ОИ|АЯ|ЯЯ|ОЕ|ЕЕ|ЫЕ|ИЕ|ЫХ|ИХ|ЕИ|ОВ|ИЯ|УЮ|ОМ|[АЫИЯОЕУЬ])$")]
    private static partial Regex Ending();
}
