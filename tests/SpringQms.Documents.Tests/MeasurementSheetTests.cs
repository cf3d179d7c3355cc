using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Measurements;

namespace SpringQms.Documents.Tests;

public class MeasurementSheetTests
{
    [Fact]
    public void a_blank_is_not_zero_and_a_summary_is_no_sample()
    {
        var sheet = Read(
                "Замеры\n№;Наружный диаметр;Н0, мм;Р2, кН;Примечание\n"
                    + "Номинал;38,5;64;0,37\n1;38,6;;0,3701;max\n2;38,4;64,2;0,365\nСреднее;38,5;64,2;0,37"
            )
            .OrThrow();

        Assert.Equal(
            ["outerDiameter", "freeLength", "force2"],
            sheet.Readings.Select(reading => reading.Characteristic)
        );
        Assert.Equal(
            [
                [38.6, 38.4],
                [null, 64.2],
                [370.1, 365],
            ],
            sheet.Readings.Select(reading => reading.Values.ToArray())
        );
        Assert.Equal([null, null, UnitSystem.Newton], sheet.Readings.Select(reading => reading.Units));
        Assert.Equal(
            ["column E \"Примечание\"", "row 3 \"Номинал\"", "row 6 \"Среднее\""],
            sheet.Notes.Select(note => note.En.Split(':')[0])
        );
    }

    [Fact]
    public void units_and_the_gauge_may_have_columns_of_their_own()
    {
        var reading = Assert.Single(
            Read("sample,working force,units,gauge\n1,37.5,kgf,T-2\n2,392.266,N,T-2").OrThrow().Readings
        );

        Assert.Equal((UnitSystem.Kgf, "T-2"), (reading.Units, reading.Gauge));
        Assert.Equal([37.5, 40], reading.Values);
    }

    [Fact]
    public void the_samples_may_run_across_the_sheet()
    {
        var sheet = Read("Протокол\nПараметр;Ед. изм.;Номинал;1;2\nH0;мм;64;64,1;\nP2;Н;370;371;369,5").OrThrow();

        Assert.Equal(
            [("freeLength", null), ("force2", UnitSystem.Newton)],
            sheet.Readings.Select(reading => (reading.Characteristic, reading.Units))
        );
        Assert.Equal(
            [
                [64.1, null],
                [371, 369.5],
            ],
            sheet.Readings.Select(reading => reading.Values.ToArray())
        );
    }

    [Fact]
    public void one_column_of_decimal_commas_is_one_column() =>
        Assert.Equal([1.15, 370.5], Assert.Single(Read("P2, Н\n1,15\n370,5").OrThrow().Readings).Values);

    [Theory]
    [InlineData("Образец;P2\n1;370", "cell B2 \"P2\": it has no unit")]
    [InlineData("Образец;D1\n1;38", "cell B1 \"D1\": the standards")]
    [InlineData("Образец;H0\n1;64±0,1", "cell B2 \"H0\": \"64±0,1\" is not a measured value")]
    [InlineData("Образец;H0\n1;брак", "cell B2 \"H0\": \"брак\" is not a measured value")]
    [InlineData("Образец;H0\n1;64\n2;65\n;64,5", "row 4: it has no sample number")]
    [InlineData("Образец;H0;Прибор\n1;64;А\n2;65;Б", "cell C3: one sheet takes one gauge")]
    [InlineData("Параметр;1;2\nH0;64;65\nDe;38;брак", "cell C3 \"De\": \"брак\"")]
    [InlineData("Образец;Твёрдость\n1;48", "the sheet holds no measurement")]
    public void a_doubtful_cell_refuses_the_sheet(string text, string message) =>
        Assert.StartsWith(message, Assert.Single(Read(text).Faults).Message.En);

    private static Result<MeasurementSheet> Read(string text) =>
        MeasurementSheet.Read(SheetSamples.File(text), Calculator.Verify(Valve).OrThrow());
}
