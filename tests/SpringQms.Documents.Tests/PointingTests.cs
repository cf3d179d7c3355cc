using SpringQms.Documents.Pointing;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

/// <summary>A user points at a sheet that no vocabulary knows. The valve spring is 38.5 wide and 64 long.</summary>
public class PointingTests
{
    private const string Outer = "field:outerDiameter";
    private const string Length = "field:freeLength";

    [Fact]
    public void the_grid_keeps_the_files_own_cells_and_says_what_each_was_taken_for()
    {
        var grid = GridOf(File("Протокол\n\nОбразец;H0, мм;Габарит;Примечание\nНоминал;64;38,5;\n1;64,1;38,6;чисто"));

        var rows = Assert.Single(grid.Sheets).Rows;
        Assert.Equal([1, 3, 4, 5], rows.Select(row => row.Number));
        Assert.Equal(
            ("Протокол", 4, CellUse.Outside),
            (rows[0].Cells[0].Text, rows[0].Cells[0].Span, rows[0].Cells[0].Use)
        );
        Assert.Equal(CellUse.Compared, rows[2].Cells[1].Use);
        Assert.Equal(
            [CellUse.Label, CellUse.Read, CellUse.Unknown, CellUse.Skipped],
            rows[3].Cells.Select(cell => cell.Use)
        );
        Assert.Equal("Free length, mm", rows[1].Cells[1].Heads[0].TakenFor.En);
    }

    [Theory]
    [InlineData("Размер А", "38,62", Outer)]
    [InlineData("Размер Б", "64,2", Length)]
    [InlineData("Maß 1, in", "2,52", Length)]
    [InlineData("Наружн. диам-р пруж.", "0,1", Outer)]
    public void the_likeliest_meaning_goes_by_the_numbers_and_by_the_heading(
        string heading,
        string value,
        string meaning
    ) => Assert.Equal(meaning, Target(File($"Образец;{heading}\n1;{value}"), "column B").Offered[0].Key);

    [Fact]
    public void a_register_is_offered_only_the_fields_of_its_kinds()
    {
        var grid = FileGrid.OfRegister(File($"{Header};Габарит\n{Row};20"));

        var offered = TargetsOf(grid)
            .First(one => one.Line.Heading == "Габарит")
            .Offered.Select(one => one.Key)
            .ToList();
        Assert.Contains("field:meanDiameter", offered);
        Assert.DoesNotContain("field:working.moment", offered);
    }

    [Fact]
    public void columns_with_no_heading_or_the_same_one_are_told_apart_by_their_position()
    {
        var file = File("Образец;Знач.;Знач.;\n1;38,6;64,1;37,9\n2;38,4;63,8;38,2");

        file = Point(Point(file, "column B", Outer), "column C", Length);
        file = Point(file, "column D", "field:force2", "kgf");

        Assert.Equal("outerDiameter 38.6 38.4; freeLength 64.1 63.8; force2 37.9 38.2", Read(file));
        var layout = GridOf(file).Layout.Where(choice => choice.Header is not null);
        Assert.Equal(["Образец", "Знач.", "Знач."], layout.Select(choice => choice.Heading));
    }

    [Fact]
    public void calling_one_column_without_a_heading_a_remark_does_not_excuse_another()
    {
        var file = Point(File("Образец;H0;;\n1;64,1;17,5;99,5\n2;63,8;17,6;12,5"), "column C", "role:Remark");

        var questions = string.Join(' ', Measure(file).OrThrow().Questions.Select(question => question.En));

        Assert.Contains("99,5", questions);
        Assert.DoesNotContain("17,5", questions);
    }

    [Fact]
    public void the_row_that_is_pointed_at_is_the_header_whatever_stands_above_it()
    {
        var file = File("Цех;Смена;Мастер;Станок\nАльфа;Бета\n38,6;64,1\n38,4;63,8");

        file = Point(file, "row 2", "header:Row");
        file = Point(Point(file, "column A", Outer), "column B", Length);

        Assert.Equal("outerDiameter 38.6 38.4; freeLength 64.1 63.8", Read(file));
    }

    [Theory]
    [InlineData("38,6;64,1\n38,4;63,8", "A", "B")]
    [InlineData("1;38,6;64,1\n2;38,4;63,8", "B", "C")]
    [InlineData("A1;38,6;64,1\nA2;38,4;63,8", "B", "C")]
    [InlineData("38,6;64,1\nСмена\n38,4;63,8", "A", "B")]
    public void a_sheet_without_headings_keeps_its_first_spring_and_is_not_remembered(
        string text,
        string one,
        string two
    )
    {
        var begun = Point(File(text), $"column {two}", Length);
        var file = Point(begun, $"column {one}", Outer);

        Assert.False(Measure(begun).Value?.Questions is []);
        Assert.Equal("outerDiameter 38.6 38.4; freeLength 64.1 63.8", Read(file));
        Assert.Empty(GridOf(file).Layout);
    }

    [Fact]
    public void a_sheet_runs_down_once_its_column_of_names_is_pointed_at()
    {
        var file = File("Protokół 17\nCecha;Wymagane;Zmierzono\nSzerokość;38,5;38,6\nWysokość;64;64,1");

        file = Point(file, "column A", "header:NamesInColumn");
        file = Point(Point(file, "row 3", Outer), "row 4", Length);
        file = Point(Point(file, "column B", "role:Nominal"), "column C", "role:Reading");

        Assert.Equal("outerDiameter 38.6; freeLength 64.1", Read(file));
        Assert.DoesNotContain("Protokół 17", GridOf(file).Layout.Select(choice => choice.Heading));
    }

    [Fact]
    public void a_column_may_number_the_springs_of_a_sheet_with_one_reading_a_row()
    {
        var file = File("Sztuka;Параметр;Факт\n7;H0;64,1\n8;H0;63,9\n8;Наружный диаметр;38,4\n7;Наружный диаметр;38,6");

        Assert.Equal("freeLength 64.1 63.9; outerDiameter 38.6 38.4", Read(Point(file, "column A", "field:sample")));
    }

    [Fact]
    public void a_column_that_is_pointed_at_as_the_lot_keeps_other_lots_out()
    {
        var file = Point(File("Seria;H0\nL-1;64,1\nL-2;63,9"), "column A", "field:lot");

        Assert.Equal("freeLength 64.1", Spelt(Measure(file, new() { Lot = "L-1" }).OrThrow()));
    }

    [Fact]
    public void a_register_runs_down_once_its_column_of_names_is_pointed_at()
    {
        var file = File("Шифр;ПР-7;ПР-8\nПруток;2,5;3\nРост;50;60");
        var names = TargetsOf(FileGrid.OfRegister(file)).First(target => target.Place.En == "column A");

        var grid = FileGrid.OfRegister(file with { Choices = names.Line.Choose([], "header:NamesInColumn") });

        var rod = TargetsOf(grid).Single(target => target.Line.Heading == "Пруток");
        Assert.Equal(("row 2", "2,5 3"), (rod.Place.En, string.Join(' ', rod.Examples)));
    }

    [Fact]
    public void a_choice_is_replaced_by_the_next_and_can_be_undone()
    {
        var file = Point(File("Образец;H0\n1;38,6"), "column B", "field:innerDiameter");

        file = Point(file, "column B", Outer);

        Assert.Equal("outerDiameter 38.6", Read(file));
        Assert.Equal("freeLength 38.6", Read(Point(file, "column B", "own")));
    }

    [Fact]
    public void a_correction_replaces_its_mapping_but_a_wider_layout_or_a_single_part_gets_its_own()
    {
        const SheetPurpose purpose = SheetPurpose.Measurements;
        ColumnChoice[] layout = [new("А", "outerDiameter"), new("Б")];
        ColumnChoice[] corrected = [new("А", "freeLength"), new("Б")];
        var name = RememberedLayout.Save(purpose, layout, null, null, null).Name;
        var saved = new MappingSaved(name, purpose, layout, null, null);

        Assert.Null(RememberedLayout.Save(purpose, [new("А"), new("Б")], null, null, null));
        Assert.Null(RememberedLayout.Save(purpose, layout, null, null, saved));
        Assert.Equal(name, RememberedLayout.Save(purpose, corrected, null, null, saved).Name);
        Assert.NotEqual(name, RememberedLayout.Save(purpose, corrected, "P-1", null, saved).Name);
        Assert.NotEqual(name, RememberedLayout.Save(purpose, [.. corrected, new("В")], null, null, saved).Name);
    }

    private static string Read(SheetFile file) => Spelt(Measure(file).OrThrow());

    private static FileGrid GridOf(SheetFile file) => FileGrid.OfMeasurements(file, ValveCard, null);

    private static IEnumerable<GridTarget> TargetsOf(FileGrid grid) =>
        grid.Sheets[0]
            .Rows.SelectMany(row => row.Cells.SelectMany(cell => cell.Heads).Append(row.Target))
            .OfType<GridTarget>();

    private static GridTarget Target(SheetFile file, string place) =>
        TargetsOf(GridOf(file)).Single(target => target.Place.En == place);

    /// <summary>As the page does it: only a meaning that the line is offered can be chosen.</summary>
    private static SheetFile Point(SheetFile file, string place, string meaning, string unit = null)
    {
        var target = Target(file, place);
        Assert.Contains(meaning, target.Offered.Concat(target.Always).Select(one => one.Key));
        return file with { Choices = target.Line.Choose(file.Choices, meaning, target.Figure, unit) };
    }
}
