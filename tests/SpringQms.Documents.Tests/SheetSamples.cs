using System.IO.Compression;
using System.Text;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Tests;

/// <summary>An invented compression spring, as a register's header and row, and ways to save them.</summary>
internal static class SheetSamples
{
    public const string Header =
        "Обозначение;Вид;Класс;Материал;G, кгс/мм²;Rm, кгс/мм²;d;Наружный диаметр;H0;n;n1;n3;H2;P2, кгс";
    public const string Row = "ПР-7;сжатия;II;60С2А;8000;150…165;2,5;20±0,3;50;8;10;1,5;35;12,5±1,15";

    public static SheetFile File(string text) => new("sheet.csv", Encoding.UTF8.GetBytes(text));

    public static Verification ValveCard { get; } = Calculator.Verify(Valve).OrThrow();

    public static Result<MeasurementSheet> Measure(SheetFile file, MeasurementOptions options = null) =>
        MeasurementSheet.Read(file, ValveCard, options ?? new());

    public static string Spelt(MeasurementSheet sheet) =>
        string.Join(
            "; ",
            sheet.Readings.Select(reading =>
                FormattableString.Invariant(
                    $"{reading.Characteristic} {string.Join(' ', reading.Values.Select(value => value is { } read ? Figures.Exact(read).En : "-"))}"
                )
            )
        );

    public static Result<Register> ReadRegister(SheetFile file) => Register.Read(file, Library.Standard);

    public static Drawing Only(string text) => Only(File(text));

    public static Drawing Only(SheetFile file) => Assert.Single(ReadRegister(file).OrThrow().Rows).Drawing.OrThrow();

    /// <summary>The one fault of the file or of its rows.</summary>
    public static Fault FaultOf(SheetFile file) =>
        ReadRegister(file) is var read && read.IsAccepted
            ? Assert.Single(read.Value.Rows.SelectMany(row => row.Drawing.Faults))
            : Assert.Single(read.Faults);

    public static (double Lower, double Nominal, double Upper) Meaning(Size size) =>
        SizeParser.Parse(size.Text) is { } value
            ? (Math.Round(value.Lower, 6), Math.Round(value.Nominal, 6), Math.Round(value.Upper, 6))
            : default;

    /// <summary>A cell that begins with &lt; is XML of its own; style 1 is a date and style 2 per cent.</summary>
    public static SheetFile Workbook(string text, string merges = "", int padding = 0)
    {
        const string main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        var rows = text.Split('\n')
            .Select(
                (line, row) =>
                    $"<row r='{row + 1}'>"
                    + string.Concat(
                        line.Split(';')
                            .Select(cell =>
                                cell.StartsWith('<') ? cell : $"<c t='inlineStr'><is><t>{cell}</t></is></c>"
                            )
                    )
                    + "</row>"
            );
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            Add(
                "xl/workbook.xml",
                $"<workbook {main} xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                    + "<sheets><sheet name='A' sheetId='1' r:id='a'/></sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + Relation("a", "worksheet", "worksheets/sheet1.xml")
                    + Relation("b", "styles", "styles.xml")
                    + "</Relationships>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet {main}><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf "
                    + $"numFmtId='9'/></cellXfs></styleSheet>"
            );
            Add(
                "xl/worksheets/sheet1.xml",
                $"<worksheet {main}><sheetData>{string.Concat(rows)}</sheetData>{merges}</worksheet>"
            );
            using var filler = archive.CreateEntry("filler", CompressionLevel.Fastest).Open();
            var megabyte = new byte[1 << 20];
            Enumerable.Range(0, padding).ToList().ForEach(_ => filler.Write(megabyte));

            void Add(string name, string xml)
            {
                using var part = new StreamWriter(archive.CreateEntry(name).Open());
                part.Write(xml);
            }
        }

        return new("sheet.xlsx", file.ToArray());

        static string Relation(string id, string type, string target) =>
            $"<Relationship Id='{id}' "
            + $"Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/{type}' Target='{target}'/>";
    }
}
