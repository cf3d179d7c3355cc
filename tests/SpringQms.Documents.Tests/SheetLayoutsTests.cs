using SpringQms.Calculations;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Measurements;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

/// <summary>
/// The ways in which inspectors lay out the valve spring's readings. Its outer diameter is 38.5 +0.4/−0.2, its free
/// length 64, and its loads are taken at 55.3, 42.3 and 38 mm.
/// </summary>
public class SheetLayoutsTests
{
    public const string PcDmis =
        "DIM OD= LOCATION OF CIRCLE CIR1  UNITS=IN\n"
        + "AX    NOMINAL       +TOL       -TOL       MEAS        DEV     OUTTOL\n"
        + "D       1.516                            1.520      0.004      0.000 ---#--\n"
        + "DIM L0= 2D DISTANCE FROM PLANE PLN1 TO PLANE PLN2  UNITS=MM\n"
        + "AX       MEAS    NOMINAL\nM      64.100     64.000";

    [Theory]
    [InlineData("Параметр;Норма;Замеры;;\nDн, мм;38,5;38,6;39,7;38,5", "outerDiameter 38.6 39.7 38.5")]
    [InlineData("Параметр;Замеры;;\nDн;38,6;38,6;38,6", "outerDiameter 38.6 38.6 38.6")]
    [InlineData("Feature;Actual;;Nominal\nOD;38,6;38,7;38,5", "outerDiameter 38.6 38.7")]
    [InlineData(
        "Деталь: F-1;;Партия: 100 шт.\n\n"
            + "№ п/п;Контролируемый параметр;Требование КД;Фактические значения;;;Заключение\n"
            + ";;;1;2;3;\n1;Наружный диаметр, мм;38,3...38,9;38,6;38,7;39,1;не соотв.",
        "outerDiameter 38.6 38.7 39.1"
    )]
    [InlineData("Размеры, см\nПараметр;Норма;Факт\n1;2;3\nH0;6,4;6,41", "freeLength 64.1")]
    [InlineData(
        "1;2;Nominal;Characteristic\n38,6;38,7;38,5;OD\n64,1;64,2;64;L0",
        "outerDiameter 38.6 38.7; freeLength 64.1 64.2"
    )]
    [InlineData("Characteristic;OK;Actual\nOD;OK;38,6\nL0;OK;64,1", "outerDiameter 38.6; freeLength 64.1")]
    [InlineData("Параметр;Норма;Значение\n1. Dн;38,5;38,6\n2. H0;64;64,1", "outerDiameter 38.6; freeLength 64.1")]
    [InlineData("№;Dн 38,5 +0,4/-0,2;H0=64, мм\n1;38,6;64,1", "outerDiameter 38.6; freeLength 64.1")]
    [InlineData("Параметр;Норма;Пружина 1;Пружина 2\nP2;370±28 Н;371;372", "force2 371 372")]
    [InlineData("Параметр;1;2\nd;соотв.;соотв.\nDн;38,6;не изм.", "outerDiameter 38.6 -")]
    [InlineData(
        "Prüfprotokoll\nMerkmal;Sollwert;OT;UT;Istwert 1;Istwert 2;Bewertung\n"
            + "Außendurchmesser De [mm];38,5;0,4;-0,2;38,6;38,7;i.O.\nKraft F2 [N];370;28;-28;371;369;i.O.",
        "outerDiameter 38.6 38.7; force2 371 369"
    )]
    [InlineData("Nr.;Aussendurchmesser;\n;Soll;Ist\n1;38,5;38,6", "outerDiameter 38.6")]
    [InlineData(
        "ID,Feature1,Feature2,AxisLetter,Unit,Nominal,Plus,Minus,Measured,Bonus,Type\n"
            + "OD,CIR1,,D,MM,38.5,0.4,0.2,38.62,0,D\nL0,PLN1,PLN2,M,MM,64,1,1,64.1,0,D",
        "outerDiameter 38.62; freeLength 64.1"
    )]
    [InlineData(
        PcDmis,
        "outerDiameter 38.608; freeLength 64.1" // 1.52 × 25.4
    )]
    [InlineData("Ref.;Параметр;Значение параметра;\n;;по чертежу;фактическое\n1;Dн;38,5;38,6", "outerDiameter 38.6")]
    [InlineData("№;Dн\n1;38,6 мм\n\nОбразец 2;38,7 мм\n\nОТК-3;Иванова 2", "outerDiameter 38.6 38.7")]
    public void titles_headings_and_words_are_understood(string text, string readings) => AssertRead(text, readings);

    [Theory]
    [InlineData("№;Dн\n1;38,6\n2;38,7\n2 повт.;38,85\n3;38,5", "38.6 38.85 38.5")]
    [InlineData("Sample;OD\n1;38,6\n2;38,85\n3;38,5\nRetest 2;38,7", "38.6 38.85 38.5")]
    [InlineData("Merkmal;1;2;2 (Wdh.);3\nDe;38,6;38,7;38,85;38,5", "38.6 38.85 38.5")]
    [InlineData("Sample;Characteristic;Actual\n1;OD;38,6\n2;OD;38,7\n2 retest;OD;38,85", "38.6 38.85")]
    [InlineData("№;Dн;Примечание\n1;38,6;\n2;38,7;\n2;38,85;повторный замер", "38.6 38.85")]
    [InlineData("№;Замер;Dн\n1;1;38,7\n1;2;38,8\n2;1;38,85\n2;2;38,7", "38.8 38.85")]
    [InlineData("№;№ образца;№ замера;Dн\n1;1;1;38,7\n2;2;1;38,85\n3;1;2;38,8\n4;2;2;38,7", "38.8 38.85")]
    [InlineData("Sample;Trial;Characteristic;Actual\n1;1;OD;38,7\n1;2;OD;38,8\n2;1;OD;38,85", "38.8 38.85")]
    [InlineData("№ замера;Dн\n1;38,7\n2;38,8", "38.7 38.8")]
    [InlineData("№;Dн\n1;38,7\n2;38,8\n1;38,6", "38.7 38.8 38.6")]
    public void a_spring_that_is_measured_again_is_one_with_its_worst_reading(string text, string diameters) =>
        AssertRead(text, $"outerDiameter {diameters}");

    [Theory]
    [InlineData("Load at 42.3 mm (N)", "force2")]
    [InlineData("Load @ 2.177 in, N", "force1")] // 55.3 / 25.4
    [InlineData("Load 1 at 42.3 mm, N", "force2")]
    [InlineData("Сила при H=55,3 мм, Н", "force1")]
    [InlineData("Нагрузка на высоте 42,3, Н", "force2")]
    [InlineData("P2 (H2=42,3 мм), Н", "force2")]
    [InlineData("Усилие при H2, Н", "force2")]
    [InlineData("Нагрузка при прогибе 21,7 мм, Н", "force2")] // 64 − 42.3
    [InlineData("F bei L = 38 mm [N]", "force3")]
    [InlineData("Federkraft F2 bei L2 42,3 mm [N]", "force2")]
    public void a_load_is_found_by_where_it_is_taken(string heading, string key)
    {
        AssertRead($"Sample;{heading}\n1;370", $"{key} 370");
        AssertRead($"Characteristic;1\n{heading};370", $"{key} 370");
    }

    [Theory]
    [InlineData("Параметр;Номинал;1;2;3\nDн;38,5;+0,1;0;-0,15", "outerDiameter 38.6 38.5 38.35")]
    [InlineData("Параметр;Номинал;Допуск;Откл. 1;Откл. 2\nDн;38,5;+0,4/-0,2;0,1;0,2", "outerDiameter 38.6 38.7")]
    [InlineData("Отклонения от номинала, мкм\nПараметр;Номинал;1;2\nDн, мм;38,5;100;20", "outerDiameter 38.6 38.52")]
    [InlineData("Параметр;Номинал;Откл. 1, %\nP2, Н;370;+2", "force2 377.4")]
    [InlineData("№;OD\nNominal;38,5\n1;+0,1\n2;-0,1", "outerDiameter 38.6 38.4")]
    [InlineData("Nr;De Soll;De Abweichung\n1;38,5;0,1\n2;38,5;0,2", "outerDiameter 38.6 38.7")]
    [InlineData("Feature;Nominal;Actual\nOD;38,5;+38,6", "outerDiameter 38.6")]
    public void a_deviation_is_added_to_its_nominal(string text, string readings) => AssertRead(text, readings);

    [Theory]
    [InlineData(
        "Параметр;Факт\nDн;\"38,6; 38,7; 38,5\"\nP2, Н;375 / 379",
        "outerDiameter 38.6 38.7 38.5; force2 375 379 -"
    )]
    [InlineData("Feature;Actual\nOD;38.6, 38.7 mm", "outerDiameter 38.6 38.7")]
    [InlineData("Параметр;Факт\nDн;38,2...38,6\nP2, Н;365-390", "outerDiameter 38.2 38.6; force2 365 390")]
    [InlineData(
        "Параметр;По чертежу;;Фактически;\n;min;max;min;max\nDн;38,3;38,9;38,2;38,6",
        "outerDiameter 38.2 38.6"
    )]
    [InlineData("Merkmal;Ist min;Ist max\nDe;38,6;38,6", "outerDiameter 38.6")]
    [InlineData("OD actual min;OD actual max\n38,4;38,6", "outerDiameter 38.4 38.6")]
    [InlineData("Параметр;1;2;3;Факт мин;Факт макс\nDн;38,4;38,5;38,6;38,4;38,6", "outerDiameter 38.4 38.5 38.6")]
    [InlineData("№;Dн\n1;38,5/38,85\n2;38,35…38,6", "outerDiameter 38.85 38.35")] // Those nearest a limit.
    [InlineData("№;Dн min;Dн max\n1;38,5;38,85\n2;38,35;38,6", "outerDiameter 38.85 38.35")]
    [InlineData("№;Dн, мм;\n;1 замер;2 замер\n1;38,6;38,8\n2;38,35;38,6", "outerDiameter 38.8 38.35")]
    [InlineData("OD;;\nX1;X2;X3\n38,6;38,7;38,5", "outerDiameter 38.6 38.7 38.5")]
    [InlineData("Feature;Results;;n\n;Min;Max;\nOD;38,4;38,7;32", "outerDiameter 38.4 38.7")]
    public void a_list_or_a_summary_counts_as_no_more_springs_than_it_proves(string text, string readings) =>
        AssertRead(text, readings);

    [Theory]
    [InlineData(
        "Sample,Characteristic,Value,Unit\n1,OD,38.6,mm\n1,Force F2,370,N\n2,Force F2,372,N\n3,OD,38.7,mm",
        "outerDiameter 38.6 - 38.7; force2 370 372 -"
    )]
    [InlineData(
        "Параметр;Образец;Факт\nDн;1;38,6\n;2;38,7\nH0;1;64,1\n;2;64,2",
        "outerDiameter 38.6 38.7; freeLength 64.1 64.2"
    )]
    [InlineData("Merkmal;Istwert\nDe;38,6\nL0;64,1\nDe;38,7\nL0;64,2", "outerDiameter 38.6 38.7; freeLength 64.1 64.2")]
    [InlineData("№;Dн;;№;Dн\n1;38,6;;3;39,3\n2;38,7", "outerDiameter 38.6 38.7 39.3")]
    [InlineData("Параметр;Факт;Параметр;Факт\nDн;38,6;H0;64,1", "outerDiameter 38.6; freeLength 64.1")]
    [InlineData(
        "№;Наружный диаметр\n1;38,6\n2;38,7\n\nДлины\n№;Свободная длина\n2;64,2\n1;64,1",
        "outerDiameter 38.6 38.7; freeLength 64.1 64.2"
    )]
    [InlineData("Параметр;1;2\nDн;38,6;38,7\nПараметр;3;4\nDн;38,4;38,5", "outerDiameter 38.6 38.7 38.4 38.5")]
    [InlineData("Dн;H0;d\n38,5;64;4,5\n\n№;Dн\n1;38,6", "outerDiameter 38.6")]
    public void further_rows_and_tables_are_joined_by_the_springs_numbers(string text, string readings) =>
        AssertRead(text, readings);

    [Theory]
    [InlineData(
        "№;До заневоливания;;После заневоливания;\n;H0;Dн;H0;Dн\n1;65,1;38,4;64,1;38,6",
        "freeLength 64.1; outerDiameter 38.6"
    )]
    [InlineData("Nr;L0 nach dem Setzen;L0 vor dem Setzen\n1;64,1;65,1", "freeLength 64.1")]
    [InlineData("Feature;Before;After\nL0;65,1;64,1", "freeLength 64.1")]
    [InlineData("№;H0\nПосле навивки\n1;66\n2;66,1\nПосле отпуска\n1;64,1", "freeLength 64.1")]
    [InlineData("Параметр;1;2\nH0 до обжатия;65;65,2\nH0 после обжатия;64;64,2", "freeLength 64 64.2")]
    public void of_several_stages_the_last_is_read(string text, string readings) => AssertRead(text, readings);

    [Fact]
    public void a_long_table_of_one_reading_a_row_is_read_whole()
    {
        var rows = Enumerable.Range(1, 400).Select(spring => $"{spring};OD;38,6\n{spring};L0;{spring}");

        var sheet = Measure(File($"Sample;Characteristic;Value\n{string.Join('\n', rows)}")).OrThrow();

        Assert.Equal(Enumerable.Range(1, 400).Select(spring => (double?)spring), sheet.Readings[1].Values);
    }

    [Theory]
    [InlineData("Параметр;Норма;1;2;3\nВнешний вид;без трещин;соотв.;трещина;соотв.", "surface 3 1")]
    [InlineData("Параметр;Норма;1;2\nНаправление навивки;правое;прав.;лев.", "hand 2 1")]
    [InlineData("Параметр;Норма;1;2;3\nНеперпендикулярность, мм;не более 1,3;0,5;1,9;1,3", "squareness 3 1")]
    [InlineData("Nr;Oberfläche;Beschichtung\n1;i.O.;i.O.\n2;Rost;n.i.O.", "surface 2 1; coating 2 1")]
    [InlineData("Sample;Appearance;Surface defects\n1;OK;none\n2;OK;yes", "surface 2 1")]
    [InlineData("Sample;Characteristic;Result\n1;Surface;OK\n2;Surface;burr", "surface 2 1")]
    public void the_checks_of_every_lot_are_counted(string text, string counts) =>
        Assert.Equal(counts, Counted(Measure(File(text)).OrThrow()));

    [Fact]
    public void a_failed_check_is_a_difference_in_a_trial_which_cannot_record_it()
    {
        var sheet = Measure(File("№;Dн;Поверхность\n1;38,6;трещина"), new() { IsTrial = true }).OrThrow();

        Assert.StartsWith("Surface: 1 of 1 springs failed", Assert.Single(sheet.Questions).En);
    }

    [Fact]
    public void the_cards_hand_and_squareness_go_before_the_sheets()
    {
        var drawing = Valve.Compression(spring => spring with { Hand = Hand.Left });
        var plan = Calculator.Assess(drawing).OrThrow().CoilingPlan with
        {
            Quantities = [new("squareness", "e", 1, "mm", "", "")],
        };
        var file = File("Параметр;Норма;1;2\nНавивка;правая;левая;левая\nНеперпендикулярность;2 max;0,9;1,1");

        var sheet = MeasurementSheet.Read(file, ValveCard.WithDemandsOf(drawing, plan), new()).OrThrow();

        Assert.Equal("hand 2 0; squareness 2 1", Counted(sheet));
    }

    [Theory]
    [InlineData("№;Dн;Load at 40 mm, N\n1;38,6;400", "the card does not specify this load \"at 40 mm\"")]
    [InlineData("№;Dн;P1 при 42,3 мм, Н\n1;38,6;370", "the card does not specify this load")]
    [InlineData("Параметр;1\nDн;38,6\nТвёрдость HRC;53", "neither the card nor the control plan has")]
    [InlineData("№;Dн\n1;+0,1", "they are added to the card's nominal, 38.5")]
    [InlineData("Параметр;Номинал;1\nDн;38,5;0,1", "far below the nominal")]
    [InlineData("№;H0 до заневоливания\n1;65", "the card's limits are for finished springs")]
    [InlineData("№;H0;H0 после испытания\n1;64;63", "the file has others of the same springs")]
    [InlineData("Параметр;1;2;Факт макс\nDн;38,4;38,5;39,2", "none of the readings")]
    [InlineData("Параметр;Сечение;Факт\nDн;верх;38,6\nDн;низ;38,7", "the two readings count as different springs")]
    [InlineData("№;Dн;Внешний вид\n1;38,6;пятно", "does not say whether the spring is good")]
    [InlineData("№;Dн;Неперпендикулярность\n1;38,6;0,5", "gives a limit for this value")]
    [InlineData("Dн;H0\n39,5;64\n\n№;Dн;d\n1;38,6;4,5", "the springs of this table are not numbered")]
    public void what_may_mean_something_else_is_a_difference(string text, string difference) =>
        Assert.Contains(Measure(File(text)).OrThrow().Differences, one => one.En.Contains(difference));

    [Theory]
    [InlineData("Параметр;Норма;Среднее\nDн;38,5;38,6", "column C \"Среднее\": a mean or another summary")]
    [InlineData("Параметр;Номинал;Отклонение\nDн;38,5;+0,4", "column C \"Отклонение\": it may hold tolerances")]
    [InlineData("Параметр;Норма;min;max\nDн;38,5;38,4;38,6", "column C \"min\": it is read as a tolerance limit")]
    [InlineData("Параметр;Норма;Факт\nDн;38,5;", "column C \"Факт\": no measured value is given")]
    [InlineData("№;Dн;OD\n1;38,6;38,7", "cell C1 \"OD\": column B names the same characteristic")]
    [InlineData("Параметр;Номинал;1;2;3\nDн;38,5;+0,1;-0,1;38,7", "cell E2 \"Dн\": this value stands among deviations")]
    [InlineData("Feature,Nominal,Actual\nOD,38,5,38,6", "row 2: it has more cells than the header")]
    [InlineData("Параметр;Факт\nH0;64-0,5", "cell B2 \"H0\": \"64-0,5\" is not a measured value")]
    [InlineData("Параметр;Факт\nDн;38,5 +0,4", "cell B2 \"Dн\": \"38,5 +0,4\" is not a measured value")]
    [InlineData("№;Dн верх\n1;38,6", "no reading is recognised in the sheet; column B \"Dн верх\"")]
    public void a_refusal_names_its_cause(string text, string cause) =>
        Assert.StartsWith(cause, Measure(File(text)).Faults is [var first, ..] ? first.Cause.En : "It was read.");

    private static void AssertRead(string text, string readings)
    {
        var sheet = Measure(File(text)).OrThrow();

        Assert.Equal(readings, Spelt(sheet));
        Assert.Empty(sheet.Questions.Select(one => one.En));
    }

    private static string Counted(MeasurementSheet sheet) =>
        string.Join("; ", sheet.Attributes.Select(check => $"{check.Characteristic} {check.Checked} {check.Failed}"));
}
