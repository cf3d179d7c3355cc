using System.Text.RegularExpressions;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Reads what inspectors write around a characteristic's name: an item's number, the drawing's size, the length at
/// which a load is taken, and the stage.
/// </summary>
internal sealed partial class HeadingPhrases(Verification verification)
{
    // These are understood even where the lot's plan has no line for them, so that the user is told the true cause.
    private static readonly Vocabulary ReadyMade = new(
        from known in PlantCharacteristics.ReadyMade.InUse
        from name in (string[])[known.Name.En, known.Name.Ru, .. Synonyms.Of($"measured:{known.Key}")]
        from spelling in (string[])[name, $"{name} {known.Unit}"]
        select (known.Key, spelling)
    )
    {
        IsOfMeasurements = true,
    };

    private readonly LoadPoints loads = new(verification);

    public Heading? Read(string text, Func<string, Heading?> readName)
    {
        var name = ItemNumber().Replace(text, "");
        if (ProcessStage.In(name) is { } stage)
        {
            name = stage.TakeFrom(name);
            if (name == "" || HeadingReader.IsGroup(name))
            {
                return new([], ColumnRole.Remark);
            }
        }

        return loads.Read(name, readName)
            ?? readName(name)
            ?? WithSize(name, readName)
            ?? Repeated(name, readName)
            ?? NotInPlan(name);
    }

    private Heading? WithSize(string text, Func<string, Heading?> readName)
    {
        if (Size().Match(text) is not { Success: true } match)
        {
            return null;
        }

        // A bare whole number may be a sample's, as in "OD 2".
        var size = match.Groups["size"].Value.Trim();
        var isSize = SizeParser.Parse(size) is not null && (!size.All(char.IsAsciiDigit) || match.Value.Contains('='));
        var name = text.Remove(match.Index, match.Length).Insert(match.Index, " ").Trim();
        return isSize && (loads.Read(name, readName) ?? readName(name)) is { NamesCharacteristic: true } heading
            ? heading with
            {
                Drawn = size,
            }
            : null;
    }

    /// <summary>"Outer diameter 2" and «Dн, замер 2» are a further reading.</summary>
    private Heading? Repeated(string text, Func<string, Heading?> readName)
    {
        if (Repeat().Matches(text) is not [.., var match])
        {
            return null;
        }

        var name = text.Remove(match.Index, match.Length);
        return (loads.Read(name, readName) ?? readName(name)) is { NamesCharacteristic: true } heading
            ? heading with
            {
                Repeat = match.Groups["number"].Value,
            }
            : null;
    }

    private static Heading? NotInPlan(string text) =>
        ReadyMade.Read(text) is { Keys: [var key, ..] }
            ? new([], ColumnRole.Remark)
            {
                Objection = Translate(
                    $"not read, because neither the card nor the control plan has \"{Glossary.NameOf(key)}\""
                ),
            }
            : null;

    [GeneratedRegex(@"^[0-9]{1,2}(\.[0-9]{1,2})?[.)]\s*(?=[\p{L}Ø⌀])")]
    private static partial Regex ItemNumber();

    [GeneratedRegex(@"\s+[XxХх№#(]?(?<number>[12]?[0-9])(-й|\))?(?=$|\s|,\D)", RegexOptions.ExplicitCapture)]
    private static partial Regex Repeat();

    [GeneratedRegex(
        @"(\s*[=:]\s*|,?\s+)(?<open>\()?(?<size>[Ø⌀]?[0-9]([0-9.,\s±+\-−/…%*]*[0-9%*])?)(?(open)\))(?=$|[\s,])",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Size();
}
