using System.Text.RegularExpressions;
using SpringQms.Calculations;
using SpringQms.Documents.Cards;

namespace SpringQms.Server.Tests.Web;

/// <summary>It has a demo of its own, since some of the nonsense that it sends is stored.</summary>
public partial class RussianTextTests(AuditedDemo demo) : IClassFixture<AuditedDemo>
{
    // Signs that Russian drawings have too, the symbol of the critical speed, and a word in a steel's designation.
    private static readonly string[] Borrowed = ["max", "min", "vcr", "stainless"];

    private const string UsersTexts = """
        select distinct field ->> 'value' from mt_events,
          jsonb_path_query(data, 'strict $.** ? (@.type() == "object").keyvalue()') field
        where jsonb_typeof(field -> 'value') = 'string' and field ->> 'key' <> 'en'
          and (field ->> 'value' like '% %' or field ->> 'key' in ('name', 'label', 'by'))
        """;

    [Fact]
    public async Task no_page_refusal_or_paper_shows_a_key()
    {
        var typed = await Sql.RunAsync(demo.Database, UsersTexts);
        var allowed = typed.SelectMany(KeysIn).Concat(Borrowed).ToHashSet();
        using var crawler = new Crawler(demo.Address);
        foreach (var role in new[] { "AUDITOR", "INSPECTOR", "TECHNOLOGIST", "APPROVER", "OPERATOR", "ADMIN" })
        {
            await crawler.CrawlAsync((string)demo.UserOf(role)["name"], (string)demo.UserOf(role)["password"]);
        }

        var found =
            from text in crawler.Texts
            from key in KeysIn(text.Value).Except(allowed)
            group text.Key by key into places
            select $"{places.Key} at {places.First()}";

        Assert.Equal(
            ["force1", "verdict", "OUT_OF_ORDER", "LotStatus.Held"],
            KeysIn("нужно force1, verdict: OUT_OF_ORDER LotStatus.Held").Except(allowed)
        );
        Assert.InRange(crawler.Texts.Keys.Count(place => place.Contains(".pdf")), 8, 100);
        string[] refusals = ["Ничего не сохранено", "Подпись не поставлена", "Войти не удалось"];
        Assert.InRange(crawler.Texts.Values.Count(text => refusals.Any(text.Contains)), 60, 1000);
        Assert.True(!found.Any(), string.Join('\n', found));
    }

    [Theory]
    [InlineData("Calculations")]
    [InlineData("Quality")]
    [InlineData("Documents")]
    public void no_message_keeps_a_key_when_a_page_tells_it(string project)
    {
        var catalogue = File.ReadAllLines(Path.Combine(Repository, "src", $"SpringQms.{project}", "ru.po"));
        var told =
            from line in catalogue
            where line.StartsWith("msgstr \"", StringComparison.Ordinal)
            select new CardWords(Language.Ru).Tell(Text.Untranslated(Regex.Unescape(line[8..^1])));

        var found = told.Where(message => KeysIn(message).Any(key => key.Any(char.IsUpper) && !key.Contains('_')));
        Assert.True(!found.Any(), string.Join('\n', found));
    }

    private static IEnumerable<string> KeysIn(string text) => Key().Matches(text).Select(key => key.Value);

    [GeneratedRegex(@"(?<![\w./-])([a-z]{3}[a-zA-Z]*\d?|[A-Z]+(_[A-Z]+)+|[A-Z][a-z]\w+\.[A-Z]\w+)(?![\w/-]|://)")]
    private static partial Regex Key();
}
