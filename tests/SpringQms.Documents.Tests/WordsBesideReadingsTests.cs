using System.IO.Compression;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Tests;

/// <summary>The readings go to lot L-1 of the valve spring F-1, whose working force is taken at 42.3 mm.</summary>
public class WordsBesideReadingsTests
{
    private const string Table = "№;De, мм\n1;38,6\n2;38,7";
    private const string Remarked = "№;De, мм;Примечание\n1;38,6\n2;38,7;";
    private const string Qdas = "K0100 1\nK1001 F-1\nK2002/1 F2\nK2142/1 kgf\n";
    private const string OneARow =
        "Партия;№;Параметр;Факт;Заключение\nL-1;1;De, мм;38,6;годен\nL-1;1;Шатание;25;брак\n"
        + "L-1;2;De, мм;38,7;годен\nL-1;2;Шатание;26;годен\nL-2;1;Шатание;27;NOK";

    [Theory]
    [InlineData(OneARow, "cell E3 \"Заключение\": the file says \"брак\"")]
    [InlineData(OneARow, "\"25\" is not read")]
    [InlineData("№;De, мм;Годен;Брак\n1;38,6;+\n2;38,7;;+", "cell D3")]
    [InlineData("No;De, mm;Rejected\n1;38.6\n2;38.7;✓", "cell C3")]
    [InlineData("№;De, мм;Отметка о браке\n1;38,6\n2;38,7;+", "cell C3")]
    [InlineData(Remarked + "лопнула при обжатии", "cell C3")]
    [InlineData(Remarked + "не держит нагрузку", "cell C3")]
    [InlineData(Remarked + "no burrs, but bent", "cell C3")]
    [InlineData(Remarked + "из партии N99", "cell C3")]
    [InlineData(Qdas + "37.5\nK0009/1 Windung verbogen", "\"Windung verbogen\"")]
    [InlineData("Параметр;Условие;1;2\nF2, кгс;H=45 мм;37,5;38,1", "is measured at 45,")]
    [InlineData("No;F2, kgf;Set-up\n1;37.5;at 45 mm", "is measured at 45,")]
    [InlineData(Qdas + "K2900/1 Test height 45 mm\n37.5", "is measured at 45,")]
    [InlineData(Qdas + "K1900 Prüflänge: 45\n37.5", "is measured at 45,")]
    [InlineData("Партия пружин 4471\n" + Table, "lot \"4471\"")]
    [InlineData("п. 4471\n" + Table, "lot \"4471\"")]
    [InlineData("черт. 240-1007046\n" + Table, "part \"240-1007046\"")]
    [InlineData(Qdas + "K1900 Ware gesperrt\n37.5", "the file says \"Ware gesperrt\"")]
    [InlineData(Qdas + "K1900 Charge 4471\n37.5", "lot \"4471\"")]
    [InlineData(Table + "\n\nОдна пружина сломалась при обжатии", "the file says")]
    [InlineData("Партия;№;De, мм\nL-1;1;38,6\n;2;38,7\n;1;39,5\nL-2;2;38,5", "numbers start again")]
    [InlineData("Партия;№;De, мм\nL-0;1;38,6\n;2;38,7\n;1;39,5\nL-1;2;38,5", "counted in lot L-0")]
    [InlineData("Дата;Партия;№;De, мм\n01.03.2021;L-1;1;38,6\n02.03.2021;;1;38,7", "numbers start again")]
    [InlineData("De, mm;H0, mm;No. of coils\n38.6;64;9.5", "\"9.5\" is not read")]
    public void words_that_could_fail_a_spring_are_a_question(string text, string question) =>
        Assert.Contains(Read(SheetSamples.File(text)).Questions, one => one.En.Contains(question));

    [Fact]
    public void a_row_that_is_not_understood_is_of_the_lot_that_it_names()
    {
        var sheet = Read(SheetSamples.File(OneARow));

        Assert.DoesNotContain(sheet.Questions, one => one.En.Contains("NOK"));
        Assert.Contains(sheet.Notes, one => one.En.EndsWith("of other lots are left out: L-2"));
    }

    [Theory]
    [InlineData(Remarked + "замечаний нет")]
    [InlineData(Remarked + "first piece, OK")]
    [InlineData(Remarked + "трещин не обнаружено")]
    [InlineData("Параметр;Условие;1;2\nF2, кгс;H=42,3 мм, при 20 °C;37,5;38,1")]
    [InlineData(Qdas + "K2900/1 Test height 42.3 mm\n37.5")]
    [InlineData("Партия пружин F-1, контроль по п. 3.2\n" + Table)]
    [InlineData(Qdas + "K1900 Charge L-1\n37.5")]
    [InlineData("Партия;№;De, мм\nL-0;1;38,6\n;2;38,7\n;1;39,5\nL-1;1;38,5\n;2;38,6")]
    [InlineData("Партия;№;De, мм\nL-1;1;38,6\n;2;38,7\n;1;38,5")]
    [InlineData("№;Н своб.;Усилие при рабочей деформации, кгс;Результат\n1;64,1;37,5;выдержала")]
    [InlineData("Зав. №;Дн;H0\n101;38,6;64")]
    public void harmless_words_ask_nothing(string text) => Assert.Empty(Read(SheetSamples.File(text)).Questions);

    [Theory]
    [InlineData("Test #;Load 1, kgf;Load 2, kgf\n1;15.4;37.5\n2;15.5;37.9")]
    [InlineData("№ обр.;Усилие 1, кгс;Усилие 2, кгс\n1;15,4;37,5\n2;15,5;37,9")]
    public void numbered_loads_are_the_cards_load_points(string text)
    {
        var sheet = Read(SheetSamples.File(text));

        Assert.Empty(sheet.Questions);
        Assert.Equal("force1 15.4 15.5; force2 37.5 37.9", SheetSamples.Spelt(sheet));
    }

    [Theory]
    [InlineData("B3", "погнута", 1)]
    [InlineData("B3", "Автор:\nгоден", 0)]
    [InlineData("B1", "мерить по среднему витку", 0)]
    [InlineData("B1", "брак", 1)]
    public void a_comment_on_a_reading_is_a_remark(string cell, string comment, int questions)
    {
        using var content = new MemoryStream();
        content.Write(SheetSamples.Workbook(Table).Content);
        using (var archive = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
        {
            var sheet = archive.Entries.First(entry => entry.FullName.Contains("worksheets/")).Name;
            Add($"xl/worksheets/_rels/{sheet}.rels", "<R><Relationship Type='x/comments' Target='../c.xml'/></R>");
            Add("xl/c.xml", $"<comments><comment ref='{cell}'><text><t>{comment}</t></text></comment></comments>");

            void Add(string path, string xml)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path).Open());
                writer.Write(xml);
            }
        }

        Assert.Equal(questions, Read(new("sheet.xlsx", content.ToArray())).Questions.Count);
    }

    [Fact]
    public void a_verdict_on_another_sheet_and_a_comment_in_spreadsheet_xml_are_questions()
    {
        const string xml = """
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet Name="A"><Table>
            <Row><Cell><Data Type="String">De, mm</Data></Cell></Row>
            <Row><Cell><Data Type="Number">38.6</Data><Comment><Data>bent</Data></Comment></Cell></Row>
            </Table></Worksheet><Worksheet Name="B"><Table>
            <Row><Cell><Data Type="String">Партия забракована: трещины</Data></Cell></Row>
            </Table></Worksheet></Workbook>
            """;

        Assert.Equal(
            ["sheet \"A\", cell A2", "sheet \"B\", cell A1"],
            Read(SheetSamples.File(xml)).Questions.Select(one => one.En.Split(':')[0])
        );
    }

    [Theory]
    [InlineData("<td>38.6<a class='comment-indicator'></a><comment>погнута</comment>", "cell A2")]
    [InlineData("<td title='bent'>38.6", "cell A2")]
    [InlineData("<td>38.6<a class=msocomanch href='#_msocom_1'>[1]</a>", "the workbook has comments")]
    public void a_comment_in_html_is_a_question_and_no_part_of_the_reading(string cell, string question)
    {
        var sheet = Read(SheetSamples.File($"<table><tr><td>De, mm<tr>{cell}<tr><td title='OK'>38.7</table>"));

        Assert.Equal("outerDiameter 38.6 38.7", SheetSamples.Spelt(sheet));
        Assert.StartsWith(question, Assert.Single(sheet.Questions).En);
    }

    [Fact]
    public void a_comment_in_xls_is_a_question()
    {
        var content = File.ReadAllBytes(Path.Combine(Repository, "tests/SpringQms.Documents.Tests/commented.xls"));

        Assert.StartsWith("the workbook has comments", Assert.Single(Read(new("a.xls", content)).Questions).En);
    }

    // The card takes its second load at 42.3 mm, which is 1.665 in.
    [Theory]
    [InlineData("Units: lbf / in", "Length 2", "1.665", 0)]
    [InlineData("Units;lbf / in", "Height 2", "1.665", 0)]
    [InlineData("Units;lbf / in", "Height 2", "1.75", 1)]
    [InlineData("Units: lbf / in", "Length 1", "2.177", 1)]
    public void a_title_gives_the_units_and_a_numbered_height_is_that_of_its_load(
        string title,
        string heading,
        string height,
        int questions
    )
    {
        var sheet = Read(SheetSamples.File($"{title}\nTest #;Free length;{heading};Load 2\n1;2.5;{height};80"));

        Assert.Equal(63.5, sheet.Readings[0].Values[0].Value, 6);
        Assert.Equal(355.858, sheet.Readings[1].Values[0].Value, 3);
        Assert.Equal(questions, sheet.Questions.Count);
    }

    [Theory]
    [InlineData("смазано", 0)]
    [InlineData("трещина", 1)]
    public void a_column_that_is_assigned_to_remarks_asks_only_about_known_defects(string remark, int questions)
    {
        var file = SheetSamples.File($"№;De, мм;Примечание\n1;38,6;{remark}");

        Assert.Single(Read(file).Questions);
        Assert.Equal(
            questions,
            Read(file with { Choices = [new("Примечание", Role: ColumnRole.Remark)] }).Questions.Count
        );
    }

    private static MeasurementSheet Read(SheetFile file) =>
        SheetSamples.Measure(file, new("F-1") { Lot = "L-1" }).OrThrow();
}
