using System.Text;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

/// <summary>The files of the cases folder. Those named lot- are measurements of the valve spring.</summary>
public class CaseSheetTests
{
    [Theory]
    [InlineData("lot-nominal-and-actual.csv", "outerDiameter 39.4")]
    [InlineData("lot-drawing-and-actual.xlsx", "outerDiameter 39.4 39.5; force2 44 45")]
    [InlineData("lot-one-size-measured.csv", "outerDiameter 38.62")]
    [InlineData("lot-measuring-machine.csv", "outerDiameter 38.62; freeLength 64.1")]
    [InlineData("lot-samples-under-a-heading.xlsx", "outerDiameter 38.6 38.7 39.4; force2 37.9 38 37.5")]
    [InlineData("lot-specification-column.csv", "outerDiameter 38.6 38.7 38.5; totalCoils 8.5 8.5 8.4")]
    public void only_what_was_measured_becomes_a_reading(string name, string readings) =>
        Assert.Equal(readings, Spelt(Measure(Case(name)).OrThrow()));

    [Fact]
    public void a_formula_without_a_saved_value_is_refused_with_its_cell()
    {
        Assert.StartsWith(
            "cell C3 \"P2, кгс\": its formula has no saved value",
            Assert.Single(Measure(Case("lot-unsaved-formula.xlsx")).Faults).Cause.En
        );
        Assert.All(Rows("unsaved-formula.xlsx"), row =>
            Assert.Contains("no saved value", Assert.Single(row.Drawing.Faults).Cause.En)
        );
    }

    // By RTM 7.1 the valve spring gives 37.73 kgf, which is 370 N. The disc's force is that of the cases' table.
    [Theory]
    [InlineData("two-rows-centimetres.xlsx", "force2", 370, 0.5)]
    [InlineData("two-rows-kgf.xlsx", "force2", 37.73, 0.01)]
    [InlineData("two-rows-nominal.xlsx", "force2", 37.73, 0.01)]
    [InlineData("two-rows-words.xlsx", "force2", 37.73, 0.01)]
    [InlineData("register.ods", "force2", 37.73, 0.01)]
    [InlineData("html.xls", "force2", 37.73, 0.01)]
    [InlineData("xml-2003.xls", "force2", 37.73, 0.01)]
    [InlineData("pitch-column.csv", "force2", 37.73, 0.01)]
    [InlineData("disc-cone-height.csv", "force2", 460.6, 0.1)]
    public void a_register_gives_the_spring_that_it_shows(string name, string key, double expected, double within) =>
        Assert.Equal(expected, Calculator.Verify(Drawings(name)[0]).OrThrow().Quantities.ValueOf(key).Value, within);

    [Fact]
    public void a_number_is_what_its_format_shows()
    {
        var withText = Drawings("format-with-text.xlsx")[0];

        Assert.Equal(
            Enumerable.Repeat((33.984, 37.76, 41.536), 4),
            Drawings("format-percent.xlsx").Select(drawing => Meaning(drawing.Spring.Compression.Working.Force))
        );
        Assert.Equal((38.5, 38.5, 38.9), Meaning(Drawings("format-plus.xlsx")[0].Spring.Compression.OuterDiameter));
        Assert.Equal((38.4, 38.5, 38.6), Meaning(withText.Spring.Compression.OuterDiameter));
        Assert.Equal(
            ("64*", UnitSystem.Newton, 37.8),
            (
                withText.Spring.Compression.FreeLength.Text,
                withText.Units.Value,
                Meaning(withText.Spring.Compression.Working.Force).Nominal
            )
        );
        Assert.Contains("cell L2: it shows fewer digits", Notes("format-with-text.xlsx"));
    }

    [Fact]
    public void raised_digits_are_a_tolerance_and_struck_ones_are_gone()
    {
        var springs = Drawings("raised-and-struck-digits.xlsx").ConvertAll(drawing => drawing.Spring.Compression);

        Assert.Equal((63, 64, 64), Meaning(springs[0].FreeLength));
        Assert.Equal((38.3, 38.5, 38.9), Meaning(springs[1].OuterDiameter));
        Assert.Equal(6, Meaning(springs[2].ActiveCoils).Nominal);
    }

    [Fact]
    public void limits_ranges_and_fits_mean_what_a_drawing_means()
    {
        var force = Calculator
            .Verify(Drawings("lower-limit-only.csv")[0])
            .OrThrow()
            .Characteristics.Single(one => one.Key == "force2");

        Assert.Equal((35, null), (force.Lower, force.Upper));
        Assert.All(Rows("descending-range.csv"), row =>
            Assert.Equal("AMBIGUOUS", Assert.Single(row.Drawing.Faults).Code)
        );
        Assert.Equal(4, Drawings("one-sided-and-iso-fits.csv").Count);
    }

    [Fact]
    public void a_marked_diameter_that_differs_warns_and_no_strength_is_borrowed()
    {
        var rows = Rows("wire-designations.csv");
        Verification Verified(int row) => Calculator.Verify(rows[row].Drawing.OrThrow()).OrThrow();
        int Warnings(int row) =>
            Verified(row).Checks.Count(check => check.Key == "designation" && check.Outcome == Outcome.Warn);

        Assert.Equal([1, 1, 0], [Warnings(0), Warnings(1), Warnings(4)]);
        Assert.Null(Verified(2).Quantities.ValueOf("tensileStrength"));
    }

    [Fact]
    public void variants_take_their_base_number() =>
        Assert.Equal(
            ["АБВГ.753513.001", "АБВГ.753513.001-01", "АБВГ.753513.001-02"],
            Drawings("variants-of-a-part.csv").Select(drawing => drawing.PartNumber)
        );

    [Theory]
    [InlineData("hidden-row-and-sheet.xlsx", "row 3: it is hidden")]
    [InlineData("hidden-row-and-sheet.xlsx", "sheet \"Архив\": it is hidden")]
    [InlineData("with-a-change-log.xlsx", "sheet \"Изменения\": it holds no sizes")]
    public void what_is_passed_over_has_its_note(string name, string note)
    {
        Assert.Equal(["П-1", "П-9"], Drawings(name).Select(drawing => drawing.PartNumber));
        Assert.Contains(note, Notes(name));
    }

    // The pitch of 6 active coils of 4.5 mm in 64 mm, with 36 mm solid, is 4.5 + 28 / 6.
    [Theory]
    [InlineData("9,2", false)]
    [InlineData("10", true)]
    public void a_stated_pitch_is_compared_with_the_calculated_one(string pitch, bool differs)
    {
        var text = Encoding.UTF8.GetString(Case("pitch-column.csv").Content).Replace("9,2", pitch);

        Assert.Equal(differs, ReadRegister(File(text)).OrThrow().Notes.Any(note => note.En.Contains("give 9.167")));
    }

    [Theory]
    [InlineData("кгс·м", "0,1893", 189.3)]
    [InlineData("Н•м", "1,8", 1800)]
    [InlineData("мН·м", "1800", 1800)]
    [InlineData("lbf·in", "10", 1129.84829)]
    [InlineData("Н·мм (кгс·мм)", "1856 (189,3)", 1856)]
    public void a_moment_is_read_in_any_of_its_units(string unit, string cell, double expected)
    {
        var text = Encoding
            .UTF8.GetString(Case("moment-in-kgf-m.csv").Content)
            .Replace("кгс·м", unit)
            .Replace("0,1893±0,018", cell);

        Assert.Equal(expected, Meaning(Only(text).Spring.Torsion.Working.Moment).Nominal, 1e-4);
    }

    internal static SheetFile Case(string name) =>
        new(name, System.IO.File.ReadAllBytes(Path.Combine(Repository, "tests/SpringQms.Documents.Tests/cases", name)));

    private static IReadOnlyList<RegisterRow> Rows(string name) => ReadRegister(Case(name)).OrThrow().Rows;

    private static List<Drawing> Drawings(string name) => [.. Rows(name).Select(row => row.Drawing.OrThrow())];

    private static string Notes(string name) =>
        string.Join('\n', ReadRegister(Case(name)).OrThrow().Notes.Select(note => note.En));
}
