using SpringQms.Calculations;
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
}
