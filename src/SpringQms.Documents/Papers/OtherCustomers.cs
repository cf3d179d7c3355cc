using System.Text.RegularExpressions;

namespace SpringQms.Documents.Papers;

/// <summary>
/// Takes the names of the plant's other customers out of what its people wrote, for a paper that leaves the plant. It
/// knows a name with or without its quotation marks and its legal form, and with a Russian case ending.
/// </summary>
internal sealed partial class OtherCustomers
{
    private const int ShortestName = 3;
    private const string Gap = """[\s"'«»„“”‘’.,]*""";
    private const string Letter = @"[\p{L}\p{N}]";

    private readonly Regex names;
    private readonly string standIn;

    /// <param name="own">The reader's own names, which stay even if they hold another firm's.</param>
    public OtherCustomers(IEnumerable<string> others, IEnumerable<string> own, string standIn)
    {
        this.standIn = standIn;
        var patterns = PatternsOf(own, "own")
            .Concat(PatternsOf(others, "other"))
            .OrderByDescending(one => one.Length)
            .Select(one => one.Pattern)
            .DefaultIfEmpty("(?!)");
        var pattern = $"(?<!{Letter})(?:{string.Join('|', patterns)})(?!{Letter})";
        names = new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    public string HiddenIn(string text) =>
        names.Replace(text, match => match.Groups["own"].Success ? match.Value : standIn);

    private static IEnumerable<(int Length, string Pattern)> PatternsOf(IEnumerable<string> names, string group) =>
        from name in names
            .SelectMany(name => new[] { name, Quoted().Match(name).Groups[1].Value, LegalForm().Replace(name, "") })
            .Distinct()
        let words = Word().Matches(name).Select(word => word.Value).ToList()
        let length = words.Sum(word => word.Length)
        where length >= ShortestName
        select (length, $"(?<{group}>{string.Join(Gap, words.Select(WithEndings))})");

    private static string WithEndings(string word) =>
        RussianStem().Match(word) is { Success: true } match
            ? $"{match.Groups[1].Value}[а-яё]{{0,3}}"
            : Regex.Escape(word);

    [GeneratedRegex("""[^\s"'«»„“”‘’.,]+""")]
    private static partial Regex Word();

    [GeneratedRegex("""["«„“](.+)["»“”]""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\b(ООО|[ОЗП]?АО|ИП|ФГУП|LLC|Ltd|Inc|GmbH|AG|JSC)\b", RegexOptions.IgnoreCase)]
    private static partial Regex LegalForm();

    [GeneratedRegex("^([а-яё]{4,}?)[аеиоыяйь]{0,2}$", RegexOptions.IgnoreCase)]
    private static partial Regex RussianStem();
}
