using System.Text;
using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

public class RegisterTests
{
    private const string Plain = $"{Header}\n{Row}";

    private const string ByEn = """
        Part;Kind;Method;Material;d;Mean diameter;Free length;Active coils;n3;H2;P2, N;Type of loading;Seating of the ends
        E-1;compression;DIN EN 13906;EN 10270-1 SH;2;20;60;8;1.5;35;64;static;both pivoted
        """;

    private static readonly Drawing Expected = new()
    {
        PartNumber = "ПР-7",
        Units = UnitSystem.Kgf,
        Method = Method.Rtm,
        SpringClass = SpringClass.II,
        Material = new()
        {
            Designation = "60С2А",
            ShearModulus = "8000",
            TensileStrength = "150…165",
        },
        Spring = new()
        {
            Compression = new()
            {
                WireDiameter = "2,5",
                OuterDiameter = "20±0,3",
                FreeLength = "50",
                ActiveCoils = "8",
                TotalCoils = "10",
                GroundCoils = "1,5",
                Working = new() { Length = "35", Force = "12,5±1,15" },
            },
        },
    };

    [Fact]
    public void a_row_by_en_13906_needs_no_class()
    {
        var drawing = Only(ByEn);

        Assert.Equal(
            (Method.En13906, null, Loading.Static),
            (drawing.Method, drawing.SpringClass, drawing.Duty.Loading)
        );
        Assert.Equal(Seating.Pivoted, drawing.Spring.Compression.Seating);
    }

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, false)]
    [InlineData(1251, false)]
    [InlineData(866, false)]
    public void every_usual_encoding_is_recognised(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = Plain.Replace("±", "+-").Replace("…", "...").Replace("²", "2");

        var drawing = Only(new SheetFile("a", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]));

        Assert.Equal(("ПР-7", "60С2А"), (drawing.PartNumber, drawing.Material.Designation));
        Assert.Equal((11.35, 12.5, 13.65), Meaning(drawing.Spring.Compression.Working.Force));
    }

    [Theory]
    [InlineData("Überwurffeder")]
    [InlineData("Feder, Größe 2")]
    public void western_letters_are_not_taken_for_russian_ones(string name)
    {
        var text = ByEn.Replace("Part;", "Name;Part;").Replace("E-1;", $"{name};E-1;");

        Assert.Equal(name, Only(new SheetFile("a", Encoding.Latin1.GetBytes(text))).Name);
    }

    [Fact]
    public void a_stray_byte_in_utf8_spoils_only_its_own_cell() =>
        Assert.Contains(
            "cell O2",
            FaultOf(new("a", [.. Encoding.UTF8.GetBytes($"{Header};Название\n{Row};a"), 0xFF])).Message.En
        );

    [Fact]
    public void the_delimiter_the_case_and_the_order_of_columns_do_not_matter()
    {
        string Saved(string delimiter, Func<string[], IEnumerable<string>> change) =>
            string.Join("\r\n", Plain.Split('\n').Select(line => string.Join(delimiter, change(line.Split(';')))));

        Assert.Equal(Expected, Only(Plain));
        Assert.Equal(Expected, Only(Saved("\t", cells => cells.Reverse())));
        Assert.Equal(Expected, Only(Saved(",", cells => cells.Select(cell => $"\"{cell}\""))));
        Assert.Equal(
            Expected,
            Only($"{Header.Replace(";d;", ";Диаметр проволоки;").ToUpperInvariant().Replace(";N;", ";n;")}\n{Row}")
        );
        Assert.Equal(Expected, Only(Plain.Replace(";n;", ";Число рабочих витков, n;")));
        Assert.Equal(Expected, Only(Workbook(Plain)));
    }

    [Fact]
    public void titles_totals_and_signatures_are_passed_over_and_those_below_the_header_are_reported()
    {
        var register = ReadRegister(
                File(
                    $"Перечень, участок "
                        + $"2\n\n{Header}\n1;2;3;4;5;6;7;8;9;10;11;12;13;14\n;;\n{Row}\n{Header}\nИтого;1\nСоставил;Петров"
                )
            )
            .OrThrow();

        Assert.Equal((Expected, "row 6"), (Assert.Single(register.Rows).Drawing.Value, register.Rows[0].Place.En));
        Assert.Equal(
            ["row 8 \"Итого\"", "row 9 \"Составил\""],
            register.Notes.Where(note => note.En.StartsWith('r')).Select(note => note.En.Split(':')[0])
        );
    }

    [Fact]
    public void units_may_stand_in_a_second_row_of_the_header()
    {
        var header = Header.Replace(", кгс/мм²", "").Replace(", кгс", "");

        Assert.Equal(Expected, Only($"{header}\n;;;;кгс/мм2;кгс/мм2;мм;мм;мм;;;;мм;кгс\n{Row}"));
    }

    [Fact]
    public void a_column_that_is_not_understood_is_reported() =>
        Assert.Equal(
            ["column O \"Цех\"", "column P"],
            ReadRegister(File($"{Header};Цех\n{Row};6;склад"))
                .OrThrow()
                .Notes.Where(note => note.En.StartsWith('c'))
                .Select(note => note.En.Split(':')[0])
        );

    [Theory]
    [InlineData("Наружный диаметр", "ф20 (+0,4/–0,2)", 19.8, 20, 20.4)]
    [InlineData("Диаметр наружный D1 [мм]", "19,5-20,5", 19.5, 20, 20.5)]
    [InlineData("outer_diameter_mm", "20-0,5", 19.5, 20, 20)]
    [InlineData("Outer diameter (cm)", "2±0,03", 19.7, 20, 20.3)]
    [InlineData("OD", "20,5 мм", 20.5, 20.5, 20.5)]
    [InlineData("OD;Допуск", "20;0,3", 19.7, 20, 20.3)]
    [InlineData("OD;Допуск", "20;-0,3", 19.7, 20, 20)]
    [InlineData("OD;Допуск", "20;+0,4/-0,2", 19.8, 20, 20.4)]
    [InlineData("OD;Допуск, %", "20;2", 19.6, 20, 20.4)]
    [InlineData("OD;+;-", "20;0,4;0,2", 19.8, 20, 20.4)]
    [InlineData("OD;Верхнее откл.;Нижнее откл.", "20;0;-0,2", 19.8, 20, 20)]
    [InlineData("OD;Верхнее откл.;Нижнее откл.", "20;+0,4;+0,1", 20.1, 20, 20.4)]
    [InlineData("Допуск наружного диаметра, мкм;OD", "±300;20", 19.7, 20, 20.3)]
    [InlineData("OD min;OD max", "19,8;20,4", 19.8, 20.1, 20.4)]
    public void a_size_is_put_together_from_its_cells(
        string headings,
        string cells,
        double lower,
        double nominal,
        double upper
    ) =>
        Assert.Equal(
            (lower, nominal, upper),
            Meaning(
                Only(
                    Plain.Replace("Наружный диаметр", headings).Replace("20±0,3", cells)
                ).Spring.Compression.OuterDiameter
            )
        );

    [Fact]
    public void figures_in_other_units_are_converted_to_the_drawings()
    {
        var byColumn = Only($"{Header};Единицы\n{Row};Н");
        var byLoad = Only(Plain.Replace("G, кгс/мм²", "G, ГПа").Replace("8000", "78,4532"));

        // 1 kgf is 9.80665 N.
        Assert.Equal((UnitSystem.Newton, UnitSystem.Kgf), (byColumn.Units, byLoad.Units));
        Assert.Equal(122.583125, Meaning(byColumn.Spring.Compression.Working.Force).Nominal);
        Assert.Equal(
            (78453.2, 8000),
            (Meaning(byColumn.Material.ShearModulus).Nominal, Meaning(byLoad.Material.ShearModulus).Nominal)
        );
    }

    [Theory]
    [InlineData("Наружный диаметр", "D1, мм", "AMBIGUOUS", "H1", "the outer in RTM and the inner in OST")]
    [InlineData("P2, кгс", "F2", "AMBIGUOUS", "N1", "a force in RTM")]
    [InlineData("P2, кгс", "P2", "AMBIGUOUS", "N2", "it has no unit")]
    [InlineData("P2, кгс", "P2, мм", "CONTRADICTION", "N2", "cannot be converted")]
    [InlineData(";2,5;", ";02.май;", "AMBIGUOUS", "G2", "into a date")]
    [InlineData(";2,5;", ";02.05.2026;", "AMBIGUOUS", "G2", "into a date")]
    [InlineData("8000", "8.000", "AMBIGUOUS", "E2", "a decimal or thousands")]
    [InlineData("8000", "8,000", "AMBIGUOUS", "E2", "a decimal or thousands")]
    [InlineData(";35;", ";1.035;", "AMBIGUOUS", "M2", "a decimal or thousands")]
    [InlineData("ПР-7", "2,4E+11", "AMBIGUOUS", "A2", "rounded the number")]
    [InlineData(";50;", ";около 50;", "UNREADABLE", "I2", "около 50")]
    [InlineData(";50;", ";;", "REQUIRED", "I2", "a value is required")]
    [InlineData("сжатия", "рессора", "UNREADABLE", "B2", "Compression spring")]
    [InlineData("n3", "Полное число витков", "DUPLICATE", "L1", "column K")]
    public void what_could_mean_two_things_is_refused_with_its_cell_and_cause(
        string from,
        string to,
        string code,
        string cell,
        string cause
    )
    {
        var fault = FaultOf(File(Plain.Replace(from, to)));

        Assert.Equal(code, fault.Code);
        Assert.Contains($"cell {cell} ", fault.Message.En);
        Assert.Contains($"ячейка {cell} ", fault.Message.Ru);
        Assert.Contains(cause, fault.Message.En);
    }

    [Theory]
    [InlineData("Допуск", "20±0,3;0,1", "given twice")]
    [InlineData("Нижнее отклонение", "20;0,1", "needs its sign")]
    [InlineData("Толщина", "20;6", "no such figure")]
    public void a_cell_that_does_not_fit_its_size_or_its_kind_is_refused(string heading, string cells, string cause) =>
        Assert.Matches(
            $"cell I2 .*{cause}",
            FaultOf(File(Plain.Replace("диаметр", $"диаметр;{heading}").Replace("20±0,3", cells))).Message.En
        );

    [Fact]
    public void a_decimal_comma_between_commas_is_never_taken_for_two_cells() =>
        Assert.Contains(
            "row 2: it has more cells than the header",
            FaultOf(File("part,kind,wire,free length,name\nA-1,compression,1,15,40,")).Message.En
        );

    [Fact]
    public void a_disc_must_name_its_method() =>
        Assert.Equal(
            "method",
            FaultOf(
                File("part;kind;class;material;E, MPa;De;Di;t;l0;s2\nT-1;disc;II;51CrV4;206000;18;9,2;0,7;1,2;0,3")
            ).Field
        );

    [Theory]
    [InlineData("<c s='1'><v>46144</v></c>", "into a date")]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "gives an error")]
    public void a_workbooks_dates_and_errors_are_not_taken_for_sizes(string cell, string cause) =>
        Assert.Matches($"cell G2 .*{cause}", FaultOf(Workbook(Plain.Replace(";2,5;", $";{cell};"))).Message.En);

    // Written by the xlwt library: a merged title, the plain row with its numbers as numbers, and that row again with
    // its wire turned into a date.
    [Fact]
    public void a_workbook_of_excel_97_reads_like_any_other()
    {
        var content = System.IO.File.ReadAllBytes(
            Path.Combine(Repository, "tests/SpringQms.Documents.Tests/register.xls")
        );

        var rows = ReadRegister(new("register.xls", content)).OrThrow().Rows;

        var spring = rows[0].Drawing.OrThrow().Spring.Compression;
        Assert.Equal(("ПР-7", 8000), (rows[0].Drawing.Value.PartNumber, rows[0].Drawing.Value.Material.ShearModulus));
        Assert.Equal(
            [(2.5, 2.5, 2.5), (19.7, 20, 20.3), (11.35, 12.5, 13.65)],
            new[] { spring.WireDiameter, spring.OuterDiameter, spring.Working.Force }.Select(Meaning)
        );
        Assert.Matches("cell G4 .*into a date", Assert.Single(rows[1].Drawing.Faults).Message.En);
    }

    [Fact]
    public void a_workbooks_numbers_shares_and_merged_cells_are_read_as_they_are_shown()
    {
        var row = Row.Replace("2,5;20", "<c><v>2.125</v></c>;20").Replace("12,5±1,15", "12,5;<c s='2'><v>0.1</v></c>");
        var file = Workbook(
            $"{Header};Допуск\n{row}\n{row.Replace("ПР-7", "ПР-8").Replace("60С2А", "")}",
            "<mergeCells><mergeCell ref='D2:D3'/></mergeCells>"
        );

        var second = ReadRegister(file).OrThrow().Rows[1].Drawing.OrThrow();

        Assert.Equal(("60С2А", "2.125"), (second.Material.Designation, second.Spring.Compression.WireDiameter.Text));
        Assert.Equal((11.25, 12.5, 13.75), Meaning(second.Spring.Compression.Working.Force));
    }

    [Fact]
    public void a_file_beyond_a_limit_is_refused_whole()
    {
        Assert.Contains("larger than 20 MB", FaultOf(new("a", new byte[(20 << 20) + 1])).Message.En);
        Assert.Contains(
            "more than 50000 rows",
            FaultOf(File(Header + string.Concat(Enumerable.Repeat("\n1", 50_001)))).Message.En
        );
        Assert.Contains("more than 512 columns", FaultOf(File($"{Header}\n{new string(';', 512)}1")).Message.En);
        Assert.Contains("unpacks to more than 200 MB", FaultOf(Workbook(Plain, padding: 200)).Message.En);
    }

    [Fact]
    public void a_file_that_is_no_register_says_why()
    {
        Assert.Contains("the file has no row of recognised column headings", FaultOf(File("")).Message.En);
        Assert.Contains("holds no drawing", FaultOf(File(Header)).Message.En);
        Assert.Contains("row 2: a quotation mark is never closed", FaultOf(File($"{Header}\n\"{Row}")).Message.En);
        Assert.Contains("damaged", FaultOf(new("a", Workbook(Plain).Content[..300])).Message.En);
        Assert.Contains("not CSV", FaultOf(new("a", [0x89, 0x50, 0, 0, 0, 0])).Message.En);
    }
}
