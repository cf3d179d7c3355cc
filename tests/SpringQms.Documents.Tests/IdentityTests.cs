using SpringQms.Calculations.Input;
using SpringQms.Documents.Measurements;

namespace SpringQms.Documents.Tests;

/// <summary>
/// The readings go to lot L-1 of part F-1, the valve spring: its diameter is 38.3 to 38.9 mm, and its working force
/// is 34.93 to 40.59 kgf at 42.3 mm.
/// </summary>
public class IdentityTests
{
    private const string Across = "Sample;De, mm;P2, kgf\n1;38.6;37.5\n2;38.7;37.9\n";
    private const string Down = "Characteristic;1;2\nDe, mm;38.6;38.7\nP2, kgf;37.5;37.9\n";
    private const string Both = "outerDiameter 38.6 38.7; force2 37.5 37.9";
    private const string Qdas = "K0100 1\nK1001 F-1\nK2002/1 Outer diameter\nK2142/1 mm\n";
    private const string Curve = "Travel (mm);Force (N)\n0;0\n10;170\n20;340\n30;510\n";

    [Theory]
    [InlineData("Деталь:;F-2;Партия:;L-1", "part \"F-2\"")]
    [InlineData("Деталь;F-1;Партия;25", "lot \"25\"")]
    [InlineData("Протокол контроля партии № 25 от 02.01.2027", "lot \"25\"")]
    [InlineData("Протокол контроля пружины F-10", "part \"F-10\"")]
    [InlineData("Паспорт качества на партию № 314", "lot \"314\"")]
    [InlineData("Part no. F-1-01, lot L-1", "part \"F-1-01\"")]
    [InlineData("Batch: L-11 (100 pcs)", "lot \"L-11\"")]
    [InlineData("Teilenummer;F-1\nChargen-Nr.;4711", "lot \"4711\"")]
    [InlineData("Part;Lot;Inspector\nF-1;L-2;Smith\n", "lot \"L-2\"")]
    [InlineData("Высота испытания: 40 мм", "is measured at 40,")]
    [InlineData("Контроль силы при H2 = 40,0 мм", "is measured at 40,")]
    [InlineData("Заключение: партия забракована", "all the readings concerned are in tolerance")]
    [InlineData("Ergebnis;n.i.O.", "all the readings concerned are in tolerance")]
    public void a_title_that_differs_is_a_question_above_or_below_either_table(string title, string question) =>
        Assert.All([$"{title}\n{Across}", $"{title}\n{Down}", $"{Across}\n{title}", $"{Down}\n{title}"], text =>
            Assert.Contains(question, Assert.Single(Read(text).OrThrow().Questions).En)
        );

    [Theory]
    [InlineData("Деталь: F-1;;Партия: 100 шт.")]
    [InlineData("Деталь: Пружина клапана f‑1;Партия: № l-1 от 02.01.2027, 100 шт.")]
    [InlineData("Деталь;Пружина клапана\nПартия проволоки;77\nРазмер партии;500")]
    [InlineData("Drawing;240-1007\nPart;F-1 rev B\nLot size: 500")]
    [InlineData("Протокол контроля партии пружин\nПружина 60С2А")]
    [InlineData("Test height: 42.3 mm\nResult: pass / fail\nRejected: 0")]
    [InlineData("Партия:;;Дата:")]
    public void a_title_that_agrees_or_names_nothing_asks_nothing(string title) =>
        Assert.All([Across, Down], table => AssertReads(Both, $"{title}\n\n{table}"));

    [Theory]
    [InlineData("Lot;Sample;De, mm;P2, kgf\nL-2;1;38.4;x\nL-1;1;38.6;37.5\nL-1;2;38.7;37.9\nL-11;1;39.5;36")]
    [InlineData("Партия;№;De, мм;P2, кгс\nL-1;1;38,6;37,5\n;2;38,7;37,9\n17;1;38,4;36\n-//-;2;38,4;36")]
    [InlineData("Деталь;№;De, мм;P2, кгс;Заключение\nK-9;1;20;5;брак\nF-1;1;38,6;37,5;годен\nF-1;2;38,7;37,9;годен")]
    [InlineData("Characteristic;1;2;3\nCharge;L-1;L-1;L-2\nDe, mm;38.6;38.7;38.4\nP2, kgf;37.5;37.9;36")]
    [InlineData("№;De, мм;P2, кгс\nПартия L-2\n1;38,4;36\nПартия L-1\n1;38,6;37,5\n2;38,7;37,9")]
    [InlineData("Teil;De, mm;P2, kgf;Auftrag\n1;38.6;37.5;4471\n2;38.7;37.9;4471")]
    [InlineData("No;De, mm;P2, kgf;Valid\n1;38.6;37.5;yes\n2;99;37;no\n3;38.7;37.9;yes")]
    [InlineData("№;De, мм;P2, кгс;Примечание\n1;38,6;37,5\n2;99;37;ошибочный замер\n3;38,7;37,9;без трещин")]
    public void only_this_lots_valid_rows_are_read(string text) => AssertReads(Both, text);

    [Theory]
    [InlineData("Lot;De, mm\nL-2;38.6\nL-3;38.7", "no readings of lot L-1; it holds these lots: L-2, L-3")]
    [InlineData("Part;De, mm\nF-2;38.6\nF-3;38.7", "does not hold this part; it holds these parts: F-2, F-3")]
    [InlineData("De, mm;Gültig\n38.6;nein", "marks the readings of every spring as invalid")]
    [InlineData("K0100 1\nK2002/1 Taumel\n0.4", "is recognised by its name: \"Taumel\"")]
    [InlineData(Qdas + "38.6^129\n38.7^290", "marks every value as invalid (K0002 is 129)")]
    [InlineData(Qdas + "38.6^0^^^#A\n38.7^0^^^#B", "no readings of lot L-1; it holds these lots: A, B")]
    public void a_file_with_nothing_of_this_lot_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Single(Read(text).Faults).Cause.En);

    [Theory]
    [InlineData("№;De, мм;Заключение\n1;38,6;годен\n2;38,7;брак", "cell C3 \"Заключение\": the file says \"брак\"")]
    [InlineData("№;De, мм;Заключение\n1;39,6;брак\n2;38,7;условно", "cell C3 \"Заключение\"")]
    [InlineData("№;De, мм;Годность\n1;38,6;+\n2;38,7;-", "cell C3")]
    [InlineData("Параметр;Номинал;1\nH2, мм;40\nP2, кгс;37,76;37", "is measured at 40,")]
    [InlineData("No;De, mm;OK;Not OK\n1;38.6;X\n2;38.7;;X", "cell D3 \"Not OK\"")]
    [InlineData("№;De, мм;Примечание\n1;38,6;трещина на втором витке", "cell C2")]
    [InlineData("№;De, мм;Примечание\n1;38,6;повторно 39,7", "cell C2")]
    [InlineData("Characteristic;1;2;Result\nDe, mm;38.6;38.7;NOK\nP2, kgf;37.5;47;NOK", "cell D2")]
    [InlineData("Characteristic;1;2\nDe, mm;38.6;38.7\nVerdict;OK;NOK", "cell C3")]
    [InlineData("No;De, mm;Wobble\n1;38.6;0.5\n2;38.7;1.9", "cell C2 \"Wobble\": \"0.5\" is not read")]
    [InlineData("Characteristic;1;2\nDe, mm;38.6;38.7\nWobble;0.5;1.9", "cell B3 \"Wobble\": \"0.5\" is not read")]
    [InlineData(
        "Образец;H2, мм;P2, кгс\n1;42,3;37,5\n2;40,0;37,9",
        "cell B3 \"H2, мм\": Force (working): in the file it is measured at 40,"
    )]
    [InlineData("No;Prüfhöhe, mm;P2, kgf\n1;42.5;37.5", "measured at 42.5, but the card requires 42.3")]
    [InlineData("Part;Lot;De, mm\nF-2;L-1;38.6\nF-1;L-2;38.7", "cell A2: the file names part \"F-2\"")]
    [InlineData("No;De, mm;P2, kgf\n1;38.6;37\n2;38.6;37\n2;38.6;37", "row 4: spring 2 is in the file twice")]
    [InlineData(Qdas + "38.6\nK0014/1 S-7\n38.7\nK0014/1 S-7", "spring S-7 is in the file twice")]
    [InlineData("Lot: L-2\nLot;De, mm\nL-1;38.6", "names lot \"L-2\"")]
    [InlineData("Lot;De, mm\n;38.5\nL-1;38.6\nL-2;38.7", "some readings name no lot")]
    [InlineData(Qdas + "38.6^0^^^#B-18", "K0006: the file names lot \"B-18\"")]
    [InlineData("K0006/0 #B-18\n" + Qdas + "38.6", "K0006: the file names lot \"B-18\"")]
    [InlineData("K0100 1\nK1001 F-2\nK2002/1 OD\n38.6", "K1001: the file names part \"F-2\"")]
    [InlineData(Qdas + "38.6\n38.7^280", "line 6: the value has the attribute 280")]
    [InlineData(Qdas + "38.6\nK0009/1 Ausschuss", "the file says \"Ausschuss\"")]
    [InlineData("K0100 2\nK2002/1 OD\nK2002/2 Burrs\nK2004/2 1\n38.6¦5000^1", "counts defects (1)")]
    [InlineData("K0100 2\nK2002/1 OD\nK2002/2 Wobble\n38.6¦0.4", "\"Wobble\": \"0.4\" is not read")]
    [InlineData(
        "planid|partnb|id|actual|nominal|uppertol|lowertol\nF-2|1|OD|38.6|||\nEND",
        "planid: the file names part"
    )]
    [InlineData(
        "planid|partnb|id|actual|nominal|uppertol|lowertol|exceed\nF-1-Final|1|OD|38.6||||0.05\nEND",
        "0.05 beyond"
    )]
    public void what_could_fail_a_spring_is_a_question_with_its_place(string text, string question) =>
        Assert.Contains(question, Assert.Single(Read(text).OrThrow().Questions).En);

    [Fact]
    public void a_reject_in_a_samples_own_label_is_a_question() =>
        Assert.Contains(Read("№;De, мм\n1;38,6\n2 (брак);38,7").OrThrow().Questions, question =>
            question.En.Contains("the file says \"2 (брак)\"")
        );

    // 0.5 % of the 21.7 mm to the working length is 0.1085 mm.
    [Theory]
    [InlineData("№;De, мм;Заключение;Контролёр\n1;38,6;годен;12\n2;39,1;брак;12\nЗаключение: брак")]
    [InlineData("Образец;H2, мм;P2, кгс\n1;42,4;37,5\n2;42,2;37,9")]
    [InlineData("No;De, mm;Rejects;Remarks\n1;38.6;0;no burrs, see report of 12.03.2026")]
    public void a_verdict_that_a_reading_bears_out_and_a_height_within_half_a_per_cent_ask_nothing(string text) =>
        Assert.Empty(Read(text).OrThrow().Questions);

    [Fact]
    public void of_a_machines_values_only_this_batchs_valid_ones_are_read_however_many_the_others_are()
    {
        var others = string.Concat(Enumerable.Repeat("38.4^0^^^#L-0\n", 1200));
        var own = "38.6^0^^^#L-1\n99^129^^^#L-1\n0^255^^^#L-1\n1^256^^^#L-1\n77^290^^^#L-1\n38.7^0^^^#L-1\n";

        var sheet = AssertReads("outerDiameter 38.6 38.7", Qdas + others + own);

        Assert.Contains(sheet.Notes, note =>
            note.En.Contains("not read, because the machine marked them as invalid: 2")
        );
    }

    [Fact]
    public void a_machines_bare_length_is_the_free_length_only_if_it_has_that_nominal()
    {
        AssertReads("freeLength 64.1", "K0100 1\nK2002/1 Länge\nK2101/1 64\n64.1");
        Assert.False(Read("K0100 1\nK2002/1 Länge\nK2101/1 42.3\n42.3").IsAccepted);
    }

    [Fact]
    public void a_machines_file_without_limits_keeps_its_units_and_origins()
    {
        var sheet = Read(Qdas.Replace("mm", "in") + "1.52^0^15.12.2026/07:00:00^^#L-1\nK0014/1 S-7").OrThrow();

        Assert.Equal("outerDiameter 38.608", SheetSamples.Spelt(sheet));
        Assert.Equal(new(new(2026, 12, 15), new(7, 0), null, "L-1") { Sample = "S-7" }, sheet.Readings[0].Origins[0]);
    }

    [Theory]
    [InlineData("Дата;Время;№;De, мм\n02.01.2027;7:05;1;38,6", "2027-01-02 07:05")]
    [InlineData("Дата контроля: «2» января 2027 г.\n№;De, мм\n1;38,6", "2027-01-02 ")]
    [InlineData("Date;De, mm\n1/13/2027 2:30 PM;38.6", "2027-01-13 14:30")]
    [InlineData("Prüfdatum;2. März 2027\nDe, mm\n38.6", "2027-03-02 ")]
    [InlineData("Date;De, mm\n01/02/2027;38.6", " ")]
    public void a_sheets_time_is_kept_where_it_is_certain(string text, string time)
    {
        var origin = Read(text).OrThrow().Readings[0].Origins?[0];

        Assert.Equal(time, $"{origin?.On:O} {origin?.At:HH:mm}");
    }

    [Theory]
    [InlineData("Part number;F-2", "part \"F-2\"")]
    [InlineData("Charge;B-18", "lot \"B-18\"")]
    [InlineData("Pass/Fail;Fail", "the file says \"Fail\"")]
    public void a_testers_header_is_compared_too(string header, string question)
    {
        var options = new MeasurementOptions("F-1", ZeroAt: 64) { Lot = "L-1" };

        var sheet = SheetSamples.Measure(SheetSamples.File($"{header}\n{Curve}"), options).OrThrow();

        Assert.Contains(question, Assert.Single(sheet.Questions).En);
    }

    [Fact]
    public void a_lots_file_is_a_question_for_a_trial_and_other_limits_are_none()
    {
        var file = SheetSamples.File("Lot: L-1\nCharacteristic;Nominal;Actual\nDe, mm;39;38.6");

        var sheet = SheetSamples.Measure(file, new("F-1") { IsTrial = true }).OrThrow();

        Assert.Equal(2, sheet.Differences.Count);
        Assert.EndsWith("the readings are being recorded for a trial", Assert.Single(sheet.Questions).En);
    }

    private static MeasurementSheet AssertReads(string readings, string text)
    {
        var sheet = Read(text).OrThrow();
        Assert.Empty(sheet.Questions);
        Assert.Equal(readings, SheetSamples.Spelt(sheet));
        return sheet;
    }

    // ¦ parts the characteristics of a Q-DAS piece, ^ their fields, and | the cells of Calypso.
    private static Result<MeasurementSheet> Read(string text) =>
        SheetSamples.Measure(
            SheetSamples.File(text.Replace('¦', '\u000F').Replace('^', '\u0014').Replace('|', '\t')),
            new("F-1") { Lot = "L-1" }
        );
}
