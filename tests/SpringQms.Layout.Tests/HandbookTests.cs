using System.Net;
using System.Text.RegularExpressions;
using SpringQms.Quality.Users;
using SpringQms.Server.Handbook;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Layout.Tests;

/// <summary>Holds docs/handbook, as the program shows it, to the pages and their words.</summary>
public class HandbookTests
{
    public static TheoryData<string> Languages => ["ru", "en"];

    [Theory, MemberData(nameof(Languages))]
    public void every_file_is_a_chapter(string language)
    {
        var files = Directory.GetFiles(Path.Combine(Repository, "docs", "handbook", language), "*.md");

        Assert.Equal(
            files.Select(Path.GetFileNameWithoutExtension).Order(),
            Chapter.AllIn(language).Select(chapter => chapter.Name).Order()
        );
    }

    [Fact]
    public void both_languages_have_the_same_chapters_and_anchors() => Assert.Equal(Addresses("en"), Addresses("ru"));

    [Theory]
    [InlineData("<h2")]
    [InlineData("<li")]
    [InlineData("<tr")]
    [InlineData("<img")]
    public void both_languages_have_as_many_sections_steps_rows_and_pictures(string tag)
    {
        IEnumerable<(string, int)> Counts(string language) =>
            Chapter.AllIn(language).Select(chapter => (chapter.Name, Regex.Count(chapter.Html, tag)));

        Assert.Equal(Counts("en"), Counts("ru"));
    }

    [Theory, MemberData(nameof(Languages))]
    public void every_link_leads_to_a_part_of_the_handbook(string language)
    {
        var links = FoundIn(language, "href=\"([^\"]*)\"");

        Assert.NotEmpty(links);
        Assert.Empty(links.Except(Addresses(language)));
    }

    [Theory, MemberData(nameof(Languages))]
    public void the_pictures_shown_are_those_of_the_language_in_the_program(string language)
    {
        var embedded = typeof(Chapter)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith($"-{language}.png", StringComparison.Ordinal));

        Assert.Equal(embedded.Order(), FoundIn(language, "src=\"/?([^\"?]*)").Order());
    }

    [Fact]
    public void every_page_and_every_role_has_its_part()
    {
        var pages = Source
            .Files("Server", ".razor")
            .SelectMany(file => Found(Source.Read("Server", file), "@page \"(/[^\"]+)\""))
            .ToList();

        Assert.Contains("/lot/inspection", pages);
        Assert.All(pages, page => Assert.Contains(HandbookLinks.ToPartOf(page), Addresses("ru")));
        Assert.All(Enum.GetValues<Role>(), role => Assert.Contains(HandbookLinks.ToWorkOf(role), Addresses("ru")));
    }

    [Theory]
    [InlineData("/lot/inspection", "/handbook?chapter=lot#inspection")]
    [InlineData("/parts/import/progress", "/handbook?chapter=first-day#parts")]
    [InlineData("/lottery", null)]
    [InlineData("", null)]
    public void a_page_leads_to_its_own_part_or_to_that_of_the_page_above(string page, string address) =>
        Assert.Equal(address, HandbookLinks.ToPartOf(page));

    /// <summary>The handbook sets the names of menus, buttons and boxes in bold, and nothing else.</summary>
    [Theory, MemberData(nameof(Languages))]
    public void every_name_in_bold_is_a_phrase_of_the_program(string language)
    {
        var names = FoundIn(language, "(?s)<strong>(.*?)</strong>");

        Assert.NotEmpty(names);
        Assert.Equal("", string.Join('\n', names.Except(PhrasesIn(language))));
    }

    /// <summary>Only words that have no other meaning here. The glossary gives the word to use instead.</summary>
    [Theory]
    [InlineData("en", @"\b(batch|batches|sittings?|dispositions?|judgements?|a?mend|admins?|bears out|rests on)\b")]
    [InlineData("ru", "клиент|потребител|утверждающ|моток|мотк|хеш|пружинени|натяжени|показани|альтернативн")]
    [InlineData("ru", @"предел\w* прочности|схем\w* чтения|режим\w* работы")]
    public void no_phrase_and_no_chapter_has_a_retired_word(string language, string retired)
    {
        var texts = PhrasesIn(language).Concat(Chapter.AllIn(language).SelectMany(LinesOf));

        Assert.DoesNotContain(texts, text => Regex.IsMatch(text, retired, RegexOptions.IgnoreCase));

        static string[] LinesOf(Chapter chapter) => Regex.Replace(chapter.Html, "<[^>]*>", "").Split('\n');
    }

    private static IEnumerable<string> PhrasesIn(string language) =>
        Source
            .Projects.SelectMany(CatalogueFile.Read)
            .Select(phrase => language == "ru" ? phrase.Value : phrase.Key.English);

    private static List<string> Addresses(string language) =>
        [
            .. from chapter in Chapter.AllIn(language)
            from anchor in Found(chapter.Html, " id=\"([^\"]*)\"").Select(id => $"#{id}").Prepend("")
            select HandbookLinks.To(chapter.Name + anchor),
        ];

    private static List<string> FoundIn(string language, string pattern) =>
        [.. Chapter.AllIn(language).SelectMany(chapter => Found(chapter.Html, pattern))];

    private static IEnumerable<string> Found(string text, string pattern) =>
        Regex.Matches(text, pattern).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value).Replace('\n', ' '));
}
