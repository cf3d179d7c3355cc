using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Pictures;

namespace SpringQms.Documents.Tests;

/// <summary>The valve spring's forces are drawn at 55.3 and 42.3 mm.</summary>
public class TesterFileTests
{
    // Two cycles of 17 N/mm. The spring is 64.5 mm long in the first and 64 in the second, and unloads 10 % softer.
    internal static string Curve(int sign, double zeroAt, double shortest = 40)
    {
        var down = Enumerable
            .Range(0, 100)
            .Select(step => 66 - step * 0.7)
            .Where(length => length >= shortest)
            .ToList();
        double[] freeLengths = [64.5, 64];
        var points =
            from free in freeLengths
            from point in down.Select(length => (length, Share: 1.0))
                .Concat(down.AsEnumerable().Reverse().Skip(1).Select(length => (length, Share: 0.9)))
            select FormattableString.Invariant(
                $"0,{sign * (zeroAt - point.length):0.000},{sign * point.Share * 17 * Math.Max(0, free - point.length):0.000}"
            );
        return $"Specimen,\"A\"\n\nTime,Extension,Load\n(sec),(mm),(N)\n{string.Join('\n', points)}\n";
    }

    [Theory]
    [InlineData(1, 66)]
    [InlineData(-1, 70)]
    [InlineData(-1, 50)]
    [InlineData(-1, 0)]
    public void the_forces_are_those_of_the_last_loading_at_the_drawings_lengths(int sign, double zeroAt)
    {
        var sheet = SheetSamples.Measure(SheetSamples.File(Curve(sign, zeroAt)), new(ZeroAt: zeroAt)).OrThrow();

        Assert.Equal("force1 147.9; force2 368.9", SheetSamples.Spelt(sheet));
        Assert.Contains(">measured<", LoadChart.Of(SheetSamples.ValveCard, new(Language.En), sheet.Curve).ToSvg());
    }

    [Fact]
    public void nothing_is_read_beyond_the_curve()
    {
        var file = SheetSamples.File(Curve(1, 66, shortest: 43));

        Assert.Equal("force1 147.9", SheetSamples.Spelt(SheetSamples.Measure(file, new(ZeroAt: 66)).OrThrow()));
        Assert.Equal("zeroAt", Assert.Single(SheetSamples.Measure(file, new(ZeroAt: 200)).Faults).Field);
    }

    // Below, the travel is zero at 64 mm, so a spring of rate c gives 8.7·c and 21.7·c.
    [Theory]
    [InlineData("Time\tAxial Displacement\tAxial Force\ns\tmm\tN", "0\t-{0}\t-{1}")]
    [InlineData("Standardweg;Standardkraft;Prüfzeit\nmm;N;s", "{0};{1};0")]
    [InlineData("Испытание 5\nХод траверсы, мм;Усилие сжатия, Н", "{0};{1}")]
    [InlineData("Travel;Force", "{0} mm;{1} N")]
    [InlineData("Sample;Travel (mm);Force (N)", "{0};{0};{1}")]
    [InlineData("Position (mm);Extension (mm);Load (N)", "-{0};{0};{1}")]
    [InlineData(
        "Results Table 1\n,Maximum Force\n,(N)\n1,408\n\n,Displacement,Force,Compressive displacement\n,(mm),(N),(mm)",
        ",{0},{1},{0}"
    )]
    [InlineData("Specimen;Travel, mm;Force, N\n1;24;408\n\nTravel, mm;Force, N", "{0};{1}")]
    public void a_testers_own_layout_is_read(string header, string point)
    {
        var sheet = Read($"{header}\n{Points(point)}\nMax;408").OrThrow();

        Assert.Equal("force1 147.9; force2 368.9", SheetSamples.Spelt(sheet));
        Assert.Empty(sheet.Differences);
    }

    public static TheoryData<string, int> TwoSprings =>
        new()
        {
            { $"Specimen,Travel (mm),Force (N)\n{Points("1,{0},{2}")}\n{Points("2,{0},{1}")}", 0 },
            { $"Образец;Ход, мм;Сила, Н\nА{Points(";{0};{2}")}\nБ{Points(";{0};{1}")}", 0 },
            { $"1 _ 1,,1 _ 2,\nForce,Stroke,Force,Stroke\nN,mm,N,mm\n{Points("{2},{0},{1},{0}")}\n,,425,25", 0 },
            { $"Weg [mm];Kraft 1 [N];Kraft 2 [N]\n{Points("{0};{2};{1}")}", 0 },
            { $"Probe 1\nWeg;Kraft, N\n{Points("{0};{2}")}\nProbe 2\nWeg;Kraft, N\n{Points("{0};{1}")}", 0 },
            { $"Ход;Сила, Н\nПружина № 1\n{Points("{0};{2}")}\nПружина № 2\n{Points("{0};{1}")}", 0 },
            { $"Travel;Force, N\nSpecimen;1\n{Points("{0};{2}")}\nSpecimen;2\n{Points("{0};{1}")}", 0 },
            { $"Travel;Force, N\n{Points("{0};{2}")}\nTravel;Force, N\n{Points("{0};{1}")}", 1 },
        };

    [Theory, MemberData(nameof(TwoSprings))]
    public void each_spring_of_a_file_is_read(string text, int differences)
    {
        var sheet = Read(text).OrThrow();

        Assert.Equal("force1 174 147.9; force2 434 368.9", SheetSamples.Spelt(sheet));
        Assert.Equal(differences, sheet.Differences.Count);
    }

    public static TheoryData<string, int> OneSpring =>
        new()
        {
            { $"Cycle;Travel;Force, N\n{Points("1;{0};{2}")}\n{Points("2;{0};{1}")}", 0 },
            { $"Цикл 1\nХод;Сила, Н\n{Points("{0};{2}")}\nЦикл 2\nХод;Сила, Н\n{Points("{0};{1}")}", 0 },
            { $"Travel;Force, N\n{Points("{0};{1}").Replace("\n15;", "\nTravel;Force, N\n15;")}", 0 },
            { $"Nest;Travel;Force, N\n{Points("1;{0};{2}")}\n{Points("2;{0};{1}")}", 1 },
        };

    [Theory, MemberData(nameof(OneSpring))]
    public void cycles_and_pages_are_not_counted_as_springs(string text, int differences)
    {
        var sheet = Read(text).OrThrow();

        Assert.Equal("force1 147.9; force2 368.9", SheetSamples.Spelt(sheet));
        Assert.Equal(differences, sheet.Differences.Count);
    }

    [Theory]
    [InlineData("Travel;Force", "{0};{1}", "cell B2 \"Force\": the force has no unit")]
    [InlineData("Travel;Force\nmil;N", "{0};{1}", "cell A1 \"Travel\": the unit \"mil\" is not recognised")]
    [InlineData(
        "Travel;Force, N;Load, N",
        "{0};{1};{2}",
        "cell C1 \"Load, N\": column B \"Force, N\" holds the same quantity with other values"
    )]
    [InlineData("Travel;Force, N", "{0};{1}\n{0};overload", "cell B3 \"Force, N\": \"overload\" is not a number")]
    [InlineData("Travel,Force (N)", "{0},{1},5", "row 2: it has more cells than the header")]
    [InlineData("Time;Force, N", "{0};{1}", "no columns of travel and force with numbers in them were found")]
    public void a_curve_that_could_be_misread_is_refused_with_the_cause(string header, string point, string cause) =>
        Assert.StartsWith(cause, Assert.Single(Read($"{header}\n{Points(point)}").Faults).Cause.En);

    private static Result<MeasurementSheet> Read(string text) =>
        SheetSamples.Measure(SheetSamples.File(text), new(ZeroAt: 64));

    // The travel is {0}, and the forces at 17 and 20 N/mm are {1} and {2}.
    private static string Points(string format) =>
        string.Join('\n', Enumerable.Range(0, 25).Select(way => string.Format(null, format, way, 17 * way, 20 * way)));
}
