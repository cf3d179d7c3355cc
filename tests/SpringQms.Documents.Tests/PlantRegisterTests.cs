using SpringQms.Calculations;
using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Registers;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

/// <summary>Registers as plants keep them, of one compression spring and one extension spring.</summary>
public class PlantRegisterTests
{
    private const string Sizes = "d;Dн;H0;n;n1;H2;P2, Н;n3";
    private const string Pressed = "4,5;38,5;64;6;8,5;42,3;370;1,5";
    private const string Pulled = "3;22;128;31;31;157,5;110;0";
    private const string Full = $"Обозначение;Вид;Класс;Материал;{Sizes}";
    private const string First = $"А-1;сжатия;II;51ХФА;{Pressed}";

    private static readonly Drawing Expected = Only($"{Full}\n{First}");

    [Theory]
    [InlineData("Пружины сжатия, II класс. Материал: 51ХФА")]
    [InlineData("Цех 3: пружины сжатия 2-го класса\nМатериал;51ХФА")]
    [InlineData("Compression springs, class II\nMaterial: 51ХФА")]
    [InlineData("Druckfedern\nKlasse:;II;Werkstoff:;51ХФА")]
    public void a_title_gives_what_has_no_column(string title) =>
        Assert.Equal(Expected, Only($"{title}\nОбозначение;{Sizes}\nА-1;{Pressed}"));

    [Theory]
    [InlineData("Пружины сжатия и растяжения, II класс", "kind")]
    [InlineData("Пружины сжатия I и II класса", "springClass")]
    [InlineData("Пружины сжатия, класс I, II", "springClass")]
    [InlineData("Пружины сжатия 2 класса точности", "springClass")]
    [InlineData("Пружины сжатия из проволоки II класса", "springClass")]
    public void what_a_title_leaves_open_is_one_fault_for_all_rows(string title, string field)
    {
        var file = File($"{title}\nОбозначение;Материал;{Sizes}\nА-1;51ХФА;{Pressed}\nА-2;51ХФА;{Pressed}");

        var register = ReadRegister(file).OrThrow();

        var fault = Assert.Single(register.Lacks);
        Assert.Equal(
            [
                [fault],
                [fault],
            ],
            register.Rows.Select(row => row.Drawing.Faults)
        );
        Assert.Equal(("REQUIRED", field), (fault.Code, fault.Field));
        Assert.Contains("once for the whole file", fault.Cause.En);
    }

    [Fact]
    public void the_user_gives_once_what_the_file_leaves_out()
    {
        var file = File("Part;d;OD;L0;n;nt;L2;P2\nA;2;22;68;8;10;35;79\nB;2;22;68;8;10,5;35;79");
        var given = new WholeFile
        {
            Kind = "Compression",
            SpringClass = SpringClass.I,
            Units = UnitSystem.Newton,
            EndForm = EndForm.ClosedGround,
            Method = Method.Ost,
            Material = "60С2А",
        };

        var read = Register.Read(file, Library.Standard, given).OrThrow().Rows.Select(row => row.Drawing.OrThrow());

        Assert.Equal(
            ["kind", "springClass", "units", "endForm", "method", "material.designation"],
            Register.OpenValuesOf(file)
        );
        Assert.All(read, drawing =>
            Assert.Equal(
                (SpringClass.I, UnitSystem.Newton, Method.Ost, "60С2А"),
                (drawing.SpringClass, drawing.Units, drawing.Method, drawing.Material.Designation)
            )
        );
        Assert.Equal(
            [(EndForm.ClosedGround, null), (null, "1.5")],
            read.Select(drawing => drawing.Spring.Compression).Select(one => (one.EndForm, one.GroundCoils?.Text))
        );
    }

    [Fact]
    public void a_column_that_only_some_rows_need_leaves_the_others_readable()
    {
        var text = $"{Full}\n{First}\n{First.Replace("А-1", "А-2")}\nА-3;растяжения;II;51ХФА;{Pulled}";

        var register = ReadRegister(File(text.Replace(";n3", ";Цех"))).OrThrow();

        var lack = Assert.Single(register.Lacks);
        Assert.Equal(
            [
                [lack],
                [lack],
                [],
            ],
            register.Rows.Select(row => row.Drawing.Faults)
        );
    }

    [Fact]
    public void a_groups_title_holds_until_the_next()
    {
        var rows = ReadRegister(
                File(
                    $"Обозначение;Материал;{Sizes}\nПружины сжатия\nII класс\nА-1;51ХФА;{Pressed}\nI класс\n"
                        + $"А-2;51ХФА;{Pressed}\nПружины растяжения III класса\nА-3;51ХФА;{Pulled}\nПрочие\nА-4;51ХФА;{Pulled}"
                )
            )
            .OrThrow()
            .Rows.Select(row => row.Drawing.Value);

        Assert.Equal(
            [(true, SpringClass.II), (true, SpringClass.I), (false, SpringClass.III), (false, null)],
            rows.Select(drawing => (drawing?.Spring.Compression is not null, drawing?.SpringClass))
        );
    }

    [Theory]
    [InlineData($"Код;Артикул;Вид;Класс;Материал;{Sizes};Ед. изм.\n00-17;{First};шт")]
    [InlineData($"Артикул;{Full}\n900017;{First}")]
    [InlineData($"{Full};Свободная длина;P2, кгс\n{First};64,0;37,7")]
    [InlineData($"Тип;{Full};L0\n;{First};")]
    [InlineData($"{Full};Dср;Dвн;s2\n{First};34;29,5;21,7")]
    [InlineData($"{Full}\nА-1;пружина сжатия цилиндрическая винтовая;II;51ХФА;{Pressed}")]
    [InlineData(
        "Sachnummer;Federart;Klasse;Werkstoff;Drahtdurchmesser;Außendurchmesser;L0;federnde Windungen;nt;L2;F2 [N];n3\n"
            + $"А-1;Druckfeder;II;51ХФА;{Pressed}"
    )]
    [InlineData(
        "Пружины сжатия II класса\nПараметр;Исп. 1\nОбозначение;А-1\nМатериал;51ХФА\nd, мм;4,5\nDн;38,5\nH0;64\nn;6\n"
            + "n1;8,5\nH2;42,3\nP2, Н;370\nn3;1,5"
    )]
    [InlineData(
        "Деталь;Тип;Кл.;Сталь;Ø пров.;Ø нар.;Hсв;n раб.;Витков всего, шт;Hраб;Усилие, Н;n3\n"
            + $"А-1;сж.;2,000;51ХФА;{Pressed}"
    )]
    [InlineData(
        "Пружины сжатия II класса, материал 51ХФА\nНаименование параметра;Ед. изм.;А-1\nПроволока;мм;4,5\nDн;мм;38,5\n"
            + "H0;мм;64\nЧисло рабочих витков;шт;6\nn1;;8,5\nH2;мм;42,3\nРабочее усилие;Н;370\nn3;;1,5"
    )]
    public void other_columns_and_layouts_give_the_same_drawing(string text) => Assert.Equal(Expected, Only(text));

    [Fact]
    public void a_row_of_units_may_stand_under_the_deviations()
    {
        var spring = Only(
            "Обозначение;Вид;Класс;Материал;d;Dн;Пред. откл.;;L0;n;n1;l2;F2;Допуск F2;n3\n;;;;;;верх.;ниж.\n"
                + ";;;;мм;мм;мм;мм;мм;;;мм;Н;%\nА-1;сжатия;II;51ХФА;4,5;38,5;0,4;-0,2;64;6;8,5;42,3;370;10;1,5"
        ).Spring.Compression;

        Assert.Equal(
            [(38.3, 38.5, 38.9), (333, 370, 407)],
            new[] { spring.OuterDiameter, spring.Working.Force }.Select(Meaning)
        );
    }

    [Fact]
    public void a_deflection_gives_the_length_at_its_point()
    {
        var text = $"{Full}\n{First}\nА-3;растяжения;II;51ХФА;{Pulled}";

        var rows = ReadRegister(File(text.Replace("H2", "s2").Replace("42,3", "21,7").Replace("157,5", "29,5")))
            .OrThrow()
            .Rows.Select(row => row.Drawing.OrThrow().Spring)
            .ToList();

        Assert.Equal(("42.3", "157.5"), (rows[0].Compression.Working.Length, rows[1].Extension.Working.Length));
    }

    [Fact]
    public void a_tolerance_is_in_the_unit_of_the_column_that_its_row_fills() =>
        Assert.Equal(
            (34, 37, 40),
            Meaning(Only($"{Full};P2, кгс;Допуск\n{First.Replace("370", "")};37;3").Spring.Compression.Working.Force)
        );

    [Fact]
    public void a_ditto_mark_repeats_the_drawing_above()
    {
        var rows = ReadRegister(File($"{Full}\n{First}\nЦех № 2\nА-2;-//-;—»—;то же;ditto;{Pressed[4..]}"))
            .OrThrow()
            .Rows;

        Assert.Equal(Expected with { PartNumber = "А-2" }, rows[1].Drawing.OrThrow());
    }

    [Theory]
    [InlineData(
        $"{Full};Название\n{First};то же",
        "cell M2 \"Название\": it has a ditto mark, but the cell above is empty"
    )]
    [InlineData($"{Full};L0\n{First};65", "cell M1 \"L0\": column G means the same, but row 2")]
    [InlineData($"{Full};P2, кгс\n{First};37,7±3", "cell M1 \"P2, кгс\": column K means the same")]
    [InlineData(
        $"{Full};Dср\n{First};35",
        "cell M2 \"Dср\": does not agree with the wire and the other diameter, which give 34"
    )]
    [InlineData(
        $"{Full}\nА-1;сжатия;II;Сплав 7;{Pressed}",
        "cell D2 \"Материал\": Shear modulus: the library does not"
    )]
    [InlineData($"Обозначение;Вид;Класс;{Sizes}\nА-1;сжатия;II;{Pressed}", "the file has no column \"Material\"")]
    public void a_refusal_names_the_true_cause(string text, string cause) =>
        Assert.StartsWith(cause, FaultOf(File(text)).Cause.En);
}
