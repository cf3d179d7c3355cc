using System.Text.RegularExpressions;

namespace SpringQms.Documents.Fields;

/// <summary>Sizes that are kept as text, as someone typed them or as a spreadsheet stored them.</summary>
internal static partial class WrittenFigures
{
    /// <summary>The same text with each language's decimal mark.</summary>
    public static Text Of(string text) => new(DecimalMark().Replace(text, "."), DecimalMark().Replace(text, ","));

    [GeneratedRegex(@"(?<=\d)[.,](?=\d)")]
    private static partial Regex DecimalMark();
}
