using System.IO.Compression;
using System.Text;
using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Measurements;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

public class SheetExportTests
{
    [Theory]
    [InlineData(SheetFormat.Csv, Language.En)]
    [InlineData(SheetFormat.Csv, Language.Ru)]
    [InlineData(SheetFormat.Xlsx, Language.En)]
    [InlineData(SheetFormat.Xlsx, Language.Ru)]
    public void an_exported_register_of_every_kind_reads_back_to_the_same_results(SheetFormat format, Language language)
    {
        var drawings = Names.Select(Load).ToList();

        var register = ReadRegister(new("a", RegisterExport.Write(drawings, format, language).Content)).OrThrow();

        Assert.Empty(register.Notes);
        Assert.Equal(drawings.Select(Results), register.Rows.Select(row => Results(row.Drawing.OrThrow())));

        static string Results(Drawing drawing) =>
            drawing.PartNumber
            + drawing.Name
            + JsonSerializer.Serialize(Calculator.Assess(drawing).OrThrow(), Json.Stored);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("-2+3;\"x\"")]
    [InlineData("'@SUM(A1)")]
    [InlineData("'т' <b> & _x0041_")]
    [InlineData("-")]
    public void a_name_stays_the_text_that_it_was(string name) =>
        Assert.All(Enum.GetValues<SheetFormat>(), format =>
            Assert.Equal(
                name,
                Only(
                    new Sheets.SheetFile(
                        "a",
                        RegisterExport.Write([Valve with { Name = name }], format, Language.Ru).Content
                    )
                ).Name
            )
        );

    [Fact]
    public void csv_is_as_russian_excel_expects_it_and_holds_no_formula()
    {
        var text = Encoding.UTF8.GetString(
            RegisterExport.Write([Valve with { Name = "=1+1" }], SheetFormat.Csv, Language.Ru).Content
        );

        Assert.StartsWith("\uFEFFНомер детали;Наименование;Вид;", text, StringComparison.Ordinal);
        Assert.Contains("\r\n240-1007045-А1;'=1+1;Пружина сжатия;", text);
        Assert.Contains(";55,3;", text);
    }

    [Fact]
    public void a_workbook_holds_text_as_text_and_numbers_as_numbers()
    {
        using var archive = new ZipArchive(
            new MemoryStream(
                RegisterExport.Write([Valve with { Name = "=1+1" }], SheetFormat.Xlsx, Language.En).Content
            )
        );
        using var sheet = new StreamReader(archive.GetEntry("xl/worksheets/sheet1.xml").Open());
        var xml = sheet.ReadToEnd();

        Assert.Contains("t=\"inlineStr\"><is><t xml:space=\"preserve\">=1+1</t>", xml);
        Assert.Contains("<v>55.3</v>", xml);
    }

    [Theory]
    [InlineData(Language.En)]
    [InlineData(Language.Ru)]
    public void every_heading_of_the_register_template_is_understood(Language language)
    {
        var template = Templates.Register(null, SheetFormat.Csv, language).OrThrow().Content;

        Assert.Empty(ReadRegister(new("a", [.. template, .. "A-1"u8])).OrThrow().Notes);
    }

    [Theory]
    [InlineData(Language.En)]
    [InlineData(Language.Ru)]
    public void a_filled_measurement_template_gives_every_characteristic_of_every_kind(Language language) =>
        Assert.All(Names, name =>
        {
            var verification = Calculator.Verify(Load(name)).OrThrow();
            var keys = verification
                .Characteristics.Where(measured => measured.ChangeOf is null)
                .Select(measured => measured.Key)
                .ToList();
            var row = Encoding.UTF8.GetBytes("1" + string.Concat(keys.Select(_ => ";7")));

            var sheet = MeasurementSheet
                .Read(
                    new("a", [.. Templates.Measurements(verification, SheetFormat.Csv, language).Content, .. row]),
                    verification
                )
                .OrThrow();

            Assert.Equal(keys, sheet.Readings.Select(reading => reading.Characteristic));
        });
}
