using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Measurements;
using SpringQms.Quality.Mappings;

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
    [InlineData("Образец;H0\n1;64\n2;65\n;64,5", "row 4: it has no spring's number")]
    [InlineData("Образец;H0;Прибор\n1;64;А\n2;65;Б", "cell C3: a sheet can name only one gauge")]
    [InlineData("Параметр;1;2\nH0;64;65\nDe;38;брак", "cell C3 \"De\": \"брак\"")]
    [InlineData("Образец;Твёрдость\n1;48", "column B \"Твёрдость\": not read, because neither the card nor")]
    public void a_doubtful_cell_refuses_the_sheet(string text, string message) =>
        Assert.StartsWith(message, Assert.Single(Read(text).Faults).Message.En);

    [Theory]
    [InlineData("OD;Допуск\n38,5;0,2", "cell A1 \"OD\": it may hold nominals or readings")]
    [InlineData("OD;OD факт;H0\n38,5;38,6;64", "cell C1 \"H0\": it may hold nominals or readings")]
    [InlineData("Параметр;Значение\nOD;38,5\nH0;64", "column B: its heading does not say that it holds readings")]
    [InlineData("OD;38,5;38,6\nH0;64;64,1", "column B: its heading does not say that it holds readings")]
    [InlineData("Образец;OD\nЭталон;38,5\n1;38,6", "row 2: its label is not recognised")]
    [InlineData("№;Прошлая партия;\n;OD;H0\n1;38,5;64", "cell B2 \"Прошлая партия / OD\": the heading above it")]
    [InlineData("№;OD;\n;Cote;Relevé\n1;38,5;38,6", "no reading is recognised in the sheet")]
    [InlineData("Параметр;;1\nOD;Cote;38,5\n;Relevé;38,6", "no reading is recognised in the sheet")]
    [InlineData("Время;Ход, мм;Сила, Н\n0;0;0\n1;1;17", "the file is a tester's curve")]
    public void a_number_that_the_sheet_does_not_call_a_reading_is_asked_about(string text, string message) =>
        Assert.StartsWith(message, Read(text).Faults[0].Cause.En);

    [Theory]
    [InlineData("Параметр;Номинал;Допуск;Факт\nOD;38,5;+0,4/-0,2;38,6", "")]
    [InlineData("Параметр;По чертежу;Факт\nP2, Н;370,3±27,8;371", "")]
    [InlineData(
        "Параметр;По чертежу;Факт\nOD;38,5±0,2;38,6",
        "Outer diameter, upper limit: the file has 38.7, but the card has 38.9"
    )]
    [InlineData("№;OD номинал;OD факт\n1;39;38,6", "Outer diameter, nominal: the file has 39, but the card has 38.5")]
    public void the_sheets_own_limits_are_compared_with_the_cards(string text, string difference) =>
        Assert.Equal(difference, string.Concat(Read(text).OrThrow().Differences.Select(one => one.En.Split(';')[0])));

    [Fact]
    public void a_user_assigns_what_is_not_understood_in_either_orientation()
    {
        ColumnChoice[] choices =
        [
            new("Dim A", "outerDiameter"),
            new("Load", "force2", Unit: "N"),
            new("Relevé", Role: ColumnRole.Reading),
        ];
        var across = SheetSamples.File("Pièce;Dim A;Load;Temp\n1;38,6;370;21") with { Choices = choices };
        var down = SheetSamples.File("Mesure;Cote;Relevé\nDim A;38,5;38,6\nLoad;365;370") with { Choices = choices };

        Assert.All([across, down], file =>
            Assert.Equal("outerDiameter 38.6; force2 370", SheetSamples.Spelt(SheetSamples.Measure(file).OrThrow()))
        );
        Assert.True(
            MeasurementSheet.LayoutOf(down with { Choices = [choices[2]] }, SheetSamples.ValveCard, null).IsTurned
        );
        Assert.Contains(
            "column B \"Cote\"",
            Assert.Single(MeasurementSheet.LayoutOf(down, SheetSamples.ValveCard, null).Unread).En
        );
        Assert.Equal(
            ["Pièce", "Dim A", "Load", "Temp"],
            MeasurementSheet
                .LayoutOf(across with { Choices = [] }, SheetSamples.ValveCard, null)
                .Columns.Select(column => column.Heading)
        );
    }

    [Fact]
    public void html_and_xml_are_read_as_they_are_shown()
    {
        const string html = """
            <style>.gone { text-decoration: line-through }</style><table><tr><th rowspan=2>№<th colspan=2>OD
            <tr><th>номинал<th>факт<tr><td>1<td>38,5<td><span class=gone>39,9</span> 38,6
            <tr style="display: none"><td>2<td>38,5<td>45</table>
            """;
        const string xml = """
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Styles><Style ss:ID="n"><NumberFormat ss:Format="0.0&quot; Н&quot;"/></Style></Styles><Worksheet ss:Name="A"><Table>
            <Column ss:Hidden="1"/><Row><Cell><Data ss:Type="String">OD</Data></Cell><Cell ss:Index="3"><Data ss:Type="String">P2</Data></Cell></Row>
            <Row><Cell><Data ss:Type="Number">45</Data></Cell><Cell ss:Index="3" ss:StyleID="n"><Data ss:Type="Number">370.5</Data></Cell></Row>
            </Table></Worksheet></Workbook>
            """;

        Assert.Equal("outerDiameter 38.6", SheetSamples.Spelt(Read(html).OrThrow()));
        Assert.Equal("force2 370.5", SheetSamples.Spelt(Read(xml).OrThrow()));
        Assert.All([html, xml], text =>
            Assert.Contains(
                MeasurementSheet.LayoutOf(SheetSamples.File(text), SheetSamples.ValveCard, null).Unread,
                note => note.En.Contains("hidden")
            )
        );
        Assert.False(Read("<table><tr><td>H0<tr><td>64<sup>0</sup></table>").IsAccepted);
    }

    private static Result<MeasurementSheet> Read(string text) =>
        MeasurementSheet.Read(SheetSamples.File(text), Calculator.Verify(Valve).OrThrow());
}
