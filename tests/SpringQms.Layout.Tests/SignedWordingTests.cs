using SpringQms.Calculations;

namespace SpringQms.Layout.Tests;

/// <summary>A signed card keeps its text, although its names and fixed words are not stored with it.</summary>
public class SignedWordingTests
{
    private static readonly string[][] Reworded = Rows(Source.Read("Documents", "Cards/signed-wording.tsv"));

    private static readonly HashSet<Text> Today =
    [
        .. Source.Projects.SelectMany(CatalogueFile.Read).Select(entry => new Text(entry.Key.English, entry.Value)),
    ];

    [Fact]
    public void every_phrase_of_a_signed_card_is_unchanged_or_has_a_row_in_signed_wording()
    {
        var signed = Rows(File.ReadAllText(Path.Combine(Repository, "tests/releases/0.2.0/card-words.tsv")));
        var printed = Today.Except(TextsAt(Reworded, 0)).Concat(TextsAt(Reworded, 2));

        Assert.Equal("", string.Join('\n', TextsAt(signed, 0).Except(printed)));
    }

    [Fact]
    public void every_row_of_signed_wording_begins_with_a_phrase_of_today()
    {
        Assert.Equal("", string.Join('\n', TextsAt(Reworded, 0).Except(Today)));
    }

    [Fact]
    public void the_earlier_words_take_the_same_values_as_todays()
    {
        Assert.All(Reworded, row => Assert.Single(row.Select(words => words.Count('{')).Distinct()));
    }

    private static IEnumerable<Text> TextsAt(string[][] rows, int column) =>
        rows.Select(row => new Text(row[column], row[column + 1]));

    private static string[][] Rows(string table) =>
        [
            .. table
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Where(line => !line.StartsWith("//", StringComparison.Ordinal))
                .Select(line => line.Split('\t')),
        ];
}
