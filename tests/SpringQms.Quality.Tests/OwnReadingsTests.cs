using System.Text;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Machines;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Transfers;

namespace SpringQms.Quality.Tests;

/// <summary>A lot gets from a file its own readings, each once.</summary>
public class OwnReadingsTests(Plant plant) : IClassFixture<Plant>
{
    private const string Head = "No;De, mm;H0, mm\n";
    private const string TwoSprings = Head + "1;38.6;64.1\n2;38.7;64.2\n";
    private const string Three = "1;38.6;64.1|2;38.4;63.9|3;38.8;64.2";

    private static Part shared;

    [Theory]
    [InlineData("1;38.6;64.1|2;38.7;64.2", "1;38,6;64,10|2;38,70;64,2", "38.6 38.7")]
    [InlineData("1;38.6;64.1|2;38.7;64.2", "1;38.6;64.1|2;38.7;64.2|3;38.7;64.2", "38.6 38.7 38.7")]
    [InlineData("1;38.6;64.1", "2;38.6;64.1", "38.6 38.6")]
    [InlineData("1;38.6;64.1|2;38.7;64.2", "1;38.5;64.1|2;38.7;64.0", "38.6 38.7 38.5 38.7")]
    [InlineData("1;38.6;64.1|2;38.7;64.2", "3;38.8;64|2;38.7;64.2|1;38.6;64.1", "38.6 38.7 38.8")]
    [InlineData("1;38.6|2;38.7", "1;38.6;64.1|2;38.7;64.2", "38.6 38.7")]
    [InlineData("1;38.6|2;38.7|3;38.5", "1;38.5|2;38.7|3;38.6", "38.6 38.7 38.5 38.5 38.7 38.6")]
    public async Task a_sheet_gives_only_the_springs_that_the_lot_does_not_have(
        string first,
        string then,
        string stored
    )
    {
        var lot = await LotAsync();

        (await ImportAsync(lot, Head + first.Replace('|', '\n'))).OrThrow();
        (await ImportAsync(lot, Head + then.Replace('|', '\n'))).OrThrow();

        Assert.Equal(stored, await DiametersAsync(lot));
    }

    [Theory]
    [InlineData("Date: @ 00:11|No;De;H0|" + Three, "Date: @ 00:15|No;De;H0|" + Three + "|4;38.6;64", 7)]
    [InlineData("Date: <|No;De;H0|" + Three, "Date: @|No;De;H0|" + Three, 6)]
    [InlineData("De;H0|38.6;64.1|38.4;63.9|38.8;64.2", "De;H0|38.4;63.9|38.6;64.1|38.8;64.2|38.8;64", 7)]
    [InlineData("No;De;H0|" + Three, "No;De;H0|4;38.6;64.1|5;38.4;63.9|6;38.8;64.2", 6)]
    [InlineData("No;De;H0|" + Three, "No;De;H0|1;38.6;64.1|2;38.4;63.9|7;38.8;64.2", 4)]
    [InlineData("Time;De|@ 00:21:12;38.6|@ 00:22:42;38.7", "Time;De|@ 00:21;38.6|@ 00:22;38.7", 4)]
    [InlineData("No;De;H0|1;38.6;64.1|2;38.7;64.2", "No;De;H0|3;38.6;64.1|4;38.7;64.2", 4)]
    [InlineData("No;De|1;38.6|2;38.7|3;38.6", "No;De|4;38.6|5;38.7|6;38.6", 6)]
    [InlineData("No;De|1;38.512|2;38.65", "No;De|1;38.5|2;38.7", 4)]
    [InlineData("Смена;No;De|1;1;38.6|1;2;38.7", "Смена;No;De|2;1;38.6|2;2;38.7", 4)]
    [InlineData("Shift;Inspector;No;De|1;QC-1;1;38.6", "Shift;Inspector;No;De|1;QC-2;1;38.6", 2)]
    [InlineData("Prüfer: QS-1|Schicht: 1|No;De|1;38.6|2;38.7", "Prüfer: QS-1|Schicht: 2|No;De|1;38.6|2;38.7", 4)]
    public async Task stored_values_in_another_form_count_again_only_after_an_answer(string first, string then, int all)
    {
        var lot = await LotAsync();
        (await ImportAsync(lot, Lines(first))).OrThrow();

        var asked = await ImportAsync(lot, Lines(then));
        (await ImportAsync(lot, Lines(then), new() { Answer = "Other springs" })).OrThrow();
        var savedAgain = (await ImportAsync(lot, Lines(then) + "\n")).OrThrow();

        Assert.StartsWith("the file has the values of every spring of", Assert.Single(asked.Faults).Cause.En);
        Assert.True(savedAgain.IsRepeat);
        Assert.Equal(all, (await DiametersAsync(lot)).Split(' ').Length);
    }

    [Theory]
    [InlineData("Time;De|@ 00:31:12;38.6", "Time;De|@ 00:31:42;38.6", "38.6 38.6")]
    [InlineData("Date: @ 00:33|No;De|1;38.6|2;38.7", "Date: @ 00:34|No;De|3;38.6|4;38.7", "38.6 38.7 38.6 38.7")]
    [InlineData("No;De|1;38.62", "No;De|1;38.6", "38.62 38.6")]
    [InlineData("Shift;No;De;H0|1;1;38.6;64", "Shift;No;De;H0|1;1;38.6;64|2;1;38.6;64", "38.6 38.6")]
    [InlineData("Shift;No;De|1;1;38.6", "Inspector: QC-1|Shift;No;De|1;1;38.6", "38.6")]
    public async Task a_spring_that_is_alike_by_chance_raises_no_question(string first, string then, string stored)
    {
        var lot = await LotAsync();

        (await ImportAsync(lot, Lines(first))).OrThrow();
        (await ImportAsync(lot, Lines(then))).OrThrow();

        Assert.Equal(stored, await DiametersAsync(lot));
    }

    [Fact]
    public async Task a_file_that_keeps_its_name_and_grows_under_a_new_time_is_asked_about_from_its_first_spring()
    {
        var lot = await LotAsync();
        (await ImportAsync(lot, Lines("Date: @ 00:41|No;De|1;38.6"), name: "log.csv")).OrThrow();

        var grown = await ImportAsync(lot, Lines("Date: @ 00:42|No;De|1;38.6|2;38.7"), name: "log.csv");

        Assert.StartsWith("the file has the values of every spring of", Assert.Single(grown.Faults).Cause.En);
    }

    [Fact]
    public async Task a_machines_file_that_grows_counts_each_spring_once_until_one_is_withdrawn()
    {
        var lot = await LotAsync();
        var (first, second) = (Piece("38.6", "00:01"), Piece("38.6", "00:02"));

        var begun = (await ImportAsync(lot, Qdas(first, first))).OrThrow();
        await Task.WhenAll(
            ImportAsync(lot, Qdas(first, first, first, second)),
            ImportAsync(lot, Qdas(first, first, first, second) + "\n")
        );
        Assert.Equal("38.6 38.6 38.6 38.6", await DiametersAsync(lot));

        var withdrawal = new WithdrawInspection(begun.Lot.Sittings[0].Stamp.Version, "why") { Lot = lot.Number };
        await plant.DoAsync(Inspector, withdrawal);
        var again = (await ImportAsync(lot, Qdas(first, first, first, second))).OrThrow();

        var elsewhere = await ImportAsync(await LotAsync(), Qdas(second, Piece("38.7", "00:03")));

        Assert.StartsWith($"lot {lot.Number} has readings of this file", Assert.Single(elsewhere.Faults).Cause.En);
        Assert.Equal(2, again.Sheet.Readings[0].Values.Count);
        Assert.Equal("38.6 38.6 38.6 38.6", await DiametersAsync(lot));
    }

    [Fact]
    public async Task neither_a_lots_own_export_nor_the_file_of_the_lot_that_it_was_split_from_counts_again()
    {
        var lot = await LotAsync();
        await plant.InspectAsync(
            lot,
            new Reading("outerDiameter", [38.5, 38.5]),
            new Reading("force2", [370, 371], UnitSystem.Newton)
        );
        (await ImportAsync(lot, TwoSprings)).OrThrow();
        var export = await plant.ReadAsync(session =>
            session.ExportQdasAsync(null, lot.Number, QdasPart.Dfq, Cancellation)
        );
        var number = Unique("L");
        await plant.DoAsync(Inspector, new SplitLot(number, 40) { Lot = lot.Number });
        var (child, other) = (await plant.LoadAsync<Lot>(Lot.IdOf(number)), await LotAsync());
        var exported = Encoding.UTF8.GetString(export.OrThrow().Content);

        Assert.True((await ImportAsync(lot, exported)).OrThrow().IsRepeat);
        Assert.True((await ImportAsync(child, TwoSprings)).OrThrow().IsRepeat);
        Assert.Equal(RuleCodes.FileDiffers, Assert.Single((await ImportAsync(other, exported)).Faults).Code);
    }

    [Theory]
    [InlineData(SheetFormat.Csv, Language.Ru)]
    [InlineData(SheetFormat.Xlsx, Language.En)]
    public async Task a_lots_exported_list_is_refused_as_what_it_is(SheetFormat format, Language language)
    {
        var lot = await LotAsync();
        (await ImportAsync(lot, TwoSprings)).OrThrow();
        var request = new ExportRequest(ExportedList.Measurements, format, language, null, lot.Number);
        var export = (await plant.ReadAsync(session => session.ExportAsync(request, Cancellation))).OrThrow();
        var (commands, file) = (plant.Service<Commands>(), new SheetFile("list", export.Content));

        var onLot = await plant.ReadAsync(session =>
            commands.PreviewInspectionAsync(session, lot.Number, file, new(), Cancellation)
        );
        var asJournal = await plant.ReadAsync(session =>
            commands.PreviewJournalAsync(session, file, new(), Cancellation)
        );

        Assert.All([onLot.Faults, asJournal.Faults], faults =>
            Assert.Contains("already saved", Assert.Single(faults).Cause.En)
        );
    }

    [Fact]
    public async Task a_difference_needs_an_answer_which_is_kept_and_not_asked_again_when_the_file_grows()
    {
        var lot = await LotAsync();
        const string sheet = "Lot: B-18\n" + TwoSprings;

        var refused = await ImportAsync(lot, sheet);
        var answered = (await ImportAsync(lot, sheet, new() { Answer = "The label was old" })).OrThrow();
        (await ImportAsync(lot, sheet + "3;38.8;64")).OrThrow();
        var corrected = await ImportAsync(lot, sheet.Replace("38.7", "38.4") + "3;38.8;64");
        var another = await ImportAsync(lot, "Lot: B-18\n" + Head + "7;38.4;64");

        var difference =
            $"cell A1: the file names lot \"B-18\", but the readings are being recorded for lot {lot.Number}";
        Assert.Equal(
            (RuleCodes.FileDiffers, difference),
            (Assert.Single(refused.Faults).Code, refused.Faults[0].Cause.En)
        );
        var version = answered.Lot.Sittings[0].Stamp.Version;
        var entry = await plant.ReadAsync(session =>
            session.ReadEntryAsync<LotInspected>(lot.Id, version, Cancellation)
        );
        Assert.EndsWith($"{difference} · Explanation: The label was old", new CardWords(Language.En).Describe(entry));
        Assert.Contains(corrected.Faults, fault => fault.Cause.En.Contains("if the file was corrected"));
        Assert.Equal(difference, Assert.Single(another.Faults).Cause.En);
        Assert.Equal("38.6 38.7 38.8", await DiametersAsync(lot));
    }

    [Fact]
    public async Task a_files_title_day_and_gauge_are_held_against_what_is_stored()
    {
        var (lot, gauge, other) = (await LotAsync(), await plant.GaugeAsync(), await plant.GaugeAsync());
        string Dated(int days, string title = "") =>
            $"Date: {plant.Clock.Today().AddDays(days):O};{title}\nDe, mm\n38.6";
        async Task<string> RefusalAsync(string text, string chosen = null) =>
            Assert.Single((await ImportAsync(lot, text, new(Gauge: chosen))).Faults).Cause.En;

        var otherLot = await LotAsync();
        Assert.Contains(
            $"names lot \"{otherLot.Number}\"",
            await RefusalAsync($"Report on {otherLot.Number}\n{TwoSprings}")
        );
        var misnamed = FileOf(TwoSprings) with { Name = $"партия_{otherLot.Number}.csv" };
        var preview = await plant.ReadAsync(session =>
            plant.Service<Commands>().PreviewInspectionAsync(session, lot.Number, misnamed, new(), Cancellation)
        );
        Assert.Contains($"names lot \"{otherLot.Number}\"", Assert.Single(preview.Value.Sheet.Questions).En);
        Assert.Contains("before the springs of lot", await RefusalAsync(Dated(-30)));
        Assert.Contains("in the future", await RefusalAsync(Dated(3)));
        Assert.Contains("no calibration on record", await RefusalAsync(Dated(-3), gauge.Number));
        Assert.Contains("no calibration on record", await RefusalAsync(Dated(-3, $"Gauge: calliper {gauge.Number}")));
        Assert.Contains(
            $"names gauge {other.Number}",
            await RefusalAsync(Dated(0, $"Gauge: {other.Number}"), gauge.Number)
        );
    }

    [Fact]
    public async Task a_journal_sends_each_row_to_its_own_lot_or_stores_nothing()
    {
        var (one, two) = (await LotAsync(), await plant.LotAsync());
        var gauge = (await plant.GaugeAsync()).Number;
        var journal =
            $"Lot;Sample;De, mm;Gauge\n{one.Number};1;38.6;{gauge}\n{two.Number};1;39.5\n{one.Number};2;38.7\n";
        Task<Result<ImportedJournal>> Import(string text) =>
            plant.ReadAsync(session =>
                plant.Service<Commands>().ImportJournalAsync(session, FileOf(text), new(), Inspector, Cancellation)
            );

        var unknownLot = await Import(journal + "NONE-1;1;38.6");
        var unknownGauge = await Import(journal.Replace("39.5", "39.5;NONE-2").Replace("38.7", $"38.7;{gauge}"));
        Assert.StartsWith("lot NONE-1: ", Assert.Single(unknownLot.Faults).Cause.En);
        Assert.StartsWith($"lot {two.Number}: ", Assert.Single(unknownGauge.Faults).Cause.En);
        Assert.Equal("", await DiametersAsync(one));

        var stored = (await Import(journal)).OrThrow();
        var grown = (await Import(journal + $"{one.Number};3;38.7")).OrThrow();

        Assert.Equal([LotStatus.Open, LotStatus.Held], stored.Lots.Select(lot => lot.Lot.Status));
        Assert.Equal([false, true], grown.Lots.Select(lot => lot.IsRepeat));
        Assert.Equal(("38.6 38.7 38.7", "39.5"), (await DiametersAsync(one), await DiametersAsync(two)));
    }

    [Fact]
    public async Task a_file_whose_lot_was_corrected_does_not_leave_its_springs_on_both_lots()
    {
        var (wrong, right, name) = (await LotAsync(), await LotAsync(), Unique("journal"));
        const string rows = Head + "1;38.61;64.11\n2;38.42;63.92\n3;38.83;64.23";

        (await ImportAsync(wrong, $"Lot: {wrong.Number}\n{rows}", name: name)).OrThrow();
        var again = await ImportAsync(right, $"Lot: {right.Number}\n{rows}", name: name);

        Assert.Contains($"of lot {wrong.Number}; if it named the wrong lot", Assert.Single(again.Faults).Cause.En);
    }

    [Fact]
    public async Task a_gauge_is_known_in_a_title_without_a_label()
    {
        var gauge = Unique("T");
        await plant.DoAsync(Inspector, new RegisterGauge(gauge, "Calliper"));

        var refused = await ImportAsync(await LotAsync(), $"Measured with {gauge}\nNo;De, mm\n1;38.6");

        Assert.Contains(refused.Faults, fault => fault.Cause.En.Contains($"{gauge} has no valid calibration"));
    }

    [Fact]
    public async Task a_journal_of_unknown_lots_is_refused_for_the_first_of_them()
    {
        var file = FileOf("Lot;No;H0, mm\nX-404;1;64.1");

        var refused = await plant.ReadAsync(session =>
            plant.Service<Commands>().PreviewJournalAsync(session, file, new(), Cancellation)
        );

        Assert.Contains("no lot \"X-404\"", Assert.Single(refused.Faults).Cause.En);
    }

    /// <summary>A bar ends a line, "@" is today and "&lt;" is yesterday.</summary>
    private string Lines(string text) =>
        text.Replace('|', '\n')
            .Replace("@", $"{plant.Clock.Today():O}")
            .Replace("<", $"{plant.Clock.Today().AddDays(-1):O}");

    private string Piece(string value, string time) =>
        FormattableString.Invariant($"{value}\u00140\u0014{plant.Clock.Today():dd.MM.yyyy}/{time}\n");

    private static string Qdas(params string[] pieces) => $"K0100 1\nK2002/1 Outer diameter\n{string.Concat(pieces)}";

    private static SheetFile FileOf(string text, string name = null) =>
        new(name ?? Unique("sheet"), Encoding.UTF8.GetBytes(text));

    private async Task<Lot> LotAsync() => await plant.LotAsync(shared ??= await plant.ApprovedAsync());

    private Task<Result<ImportedInspection>> ImportAsync(
        Lot lot,
        string text,
        InspectionOptions options = null,
        string name = null
    ) =>
        plant.ReadAsync(session =>
            plant
                .Service<Commands>()
                .ImportInspectionAsync(
                    session,
                    lot.Number,
                    FileOf(text, name),
                    options ?? new(),
                    Inspector,
                    Cancellation
                )
        );

    private async Task<string> DiametersAsync(Lot lot)
    {
        var standing = await plant.ReadAsync(session =>
            Marten.QueryableExtensions.ToListAsync(
                session.Query<Measurement>().Where(one => one.Lot == lot.Number && !one.IsWithdrawn),
                Cancellation
            )
        );
        var values = standing
            .OrderBy(one => one.Stamp.Version)
            .SelectMany(one => one.Readings.Where(reading => reading.Key == "outerDiameter"))
            .SelectMany(reading => reading.Values.OfType<double>());
        return string.Join(' ', values.Select(value => FormattableString.Invariant($"{value}")));
    }
}
