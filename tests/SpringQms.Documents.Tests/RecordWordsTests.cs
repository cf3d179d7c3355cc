using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Records;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Tests;

public class RecordWordsTests
{
    /// <summary>StoredFormatTests makes sure that the file has a row for every type of event.</summary>
    internal static readonly Entry[] Stored =
    [
        .. from line in File.ReadLines(Path.Combine(Repository, "tests/SpringQms.Quality.Tests/stored-events.tsv"))
        let cells = line.Split('\t')
        let type = EntryTypes.Names.Single(known => known.Value == cells[0]).Key
        select (Entry)JsonSerializer.Deserialize(cells[1], type, Json.Stored),
    ];

    [Fact]
    public void the_filter_offers_every_type_of_event_once()
    {
        var offered = EntryWords.EventChoices.SelectMany(choice => choice.Value.Split(','));

        Assert.Equal(EntryTypes.Names.Values.Order(), offered.Order());
    }

    [Theory]
    [InlineData(Language.En, "^[A-Z][a-z' -]+$")]
    [InlineData(Language.Ru, "^[А-Я][а-яё -]+$")]
    public void every_title_is_in_the_readers_language_and_no_two_have_the_same_words(Language language, string letters)
    {
        var titles = EntryWords.EventChoices.Select(choice => choice.Name[language]).ToList();

        Assert.All(titles, title => Assert.Matches(letters, title));
        Assert.Distinct(titles.Select(title => string.Join(' ', title.ToUpperInvariant().Split(' ').Order())));
    }

    [Fact]
    public void every_stored_event_is_of_a_declared_record_and_is_worded_in_both_languages() =>
        Assert.All(Stored, entry =>
        {
            Assert.Matches("^[А-Я][а-я]", RecordLink.Of(entry.Stamp.Stream, Stored).Name.Ru);
            Assert.Equal(entry.Title(), Terms.Say($"Event.{entry.StoredName()}"));
            Assert.All(Enum.GetValues<Language>(), language =>
                Assert.DoesNotMatch(@"[a-z]\.[A-Z][a-z]", new CardWords(language).Describe(entry))
            );
        });

    [Fact]
    public void a_backup_shows_as_a_backup()
    {
        var taken = new BackupTaken("a.dump", 1, null, null) { Stamp = First("backups/plant") with { By = "system" } };

        Assert.Equal(new(new("Backup", "Резервная копия"), "/backups"), RecordLink.Of(taken.Stamp.Stream, [taken]));
        Assert.Equal("schedule", new CardWords(Language.En).AuthorOf(taken));
    }

    [Fact]
    public void a_record_and_its_attachments_show_its_number_as_it_was_typed()
    {
        var registered = new GaugeRegistered("Упз 1/2&", "Calliper") { Stamp = First(Gauge.IdOf("Упз 1/2&")) };
        string[] streams = [registered.Stamp.Stream, AttachmentList.IdOf(registered.Stamp.Stream)];

        Assert.All(streams.Select(stream => RecordLink.Of(stream, [registered])), link =>
            Assert.Equal(
                ("Gauge Упз 1/2&", "/gauge?number=%D0%A3%D0%BF%D0%B7%201%2F2%26"),
                (link.Name.En, link.Address)
            )
        );
    }

    [Theory]
    [InlineData("lot/L-1", "Lot L-1", "/lot?number=L-1")]
    [InlineData("mapping/ZWICK", "Saved layout ZWICK", null)]
    [InlineData("furnace/7", "furnace/7", null)]
    public void without_its_first_event_a_record_is_named_by_its_key(string stream, string name, string address)
    {
        var link = RecordLink.Of(stream, []);

        Assert.Equal((name, address), (link.Name.En, link.Address));
    }

    [Theory]
    [InlineData(Language.En, "Reported by a person · Rust · Lot: L-1 · Springs: 5")]
    [InlineData(Language.Ru, "Заявлено сотрудником · Rust · Партия: L-1 · Количество, шт.: 5")]
    public void an_optional_field_that_the_wording_omits_is_shown_under_its_name(Language language, string expected)
    {
        var opened = new ReportOpened("1", "P-1", 1, ReportOrigin.Person, [], "anna")
        {
            Description = "Rust",
            Lot = "L-1",
            Quantity = 5,
        };

        Assert.Equal(expected, new CardWords(language).Describe(opened));
    }

    [Fact]
    public void an_optional_field_that_the_wording_shows_is_not_repeated()
    {
        var opened = new LotOpened("L-1", "P-1", 1, 9, "hash", "W-1", 100, null, []) { Customer = "Acme" };

        Assert.Equal("100 pcs · W-1 · Acme", new CardWords(Language.En).Describe(opened));
    }

    private static Stamp First(string stream) => new(stream, 1, DateTimeOffset.UnixEpoch, "anna", "");
}
