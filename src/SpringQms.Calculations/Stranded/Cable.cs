using SpringQms.Calculations.Helical;
using static System.Math;

namespace SpringQms.Calculations.Stranded;

/// <summary>Three wires laid at 24° (MU appendix).</summary>
internal sealed record Cable(SizeValue Strand, SizeValue Across) : RoundWire(Strand)
{
    public const double SmallestIndex = 4;
    private const string Source = "MU appendix";

    private static readonly SectionFormulas ThreeStrand = new(
        "dc",
        "dc·Δ",
        "3·π·d²/(4·cos 24°)",
        "3·G·d⁴·(1 + 0.333·sin²(2·β))/(8·D³·n·cos β)",
        Source,
        "1.82·#·c/d²",
        Source
    );

    // MU table 4: how much higher the cable stands when the coils press on it.
    private static readonly double[] Indexes = [SmallestIndex, 4.5, 5, 5.5, 6, 7];
    private static readonly double[] Flattenings = [1.023, 1.021, 1.015, 1.010, 1.005, 1];

    public override double Radial => Across.Nominal;

    public override double Area => 3 * base.Area / Cos(double.DegreesToRadians(24));

    public override bool IsFirstSizeRadial => false;

    public override bool IsStranded => true;

    public override SectionFormulas Formulas => ThreeStrand;

    public override SizeValue Axial(double mean) => Across.Times(Flattening(mean));

    public override double CoilRate(double shearModulus, ReadOnlySpan<double> sizes, double mean) =>
        3
        * base.CoilRate(shearModulus, sizes, mean)
        * (1 + 0.333 * Square(Sin(2 * LayAngle(mean))))
        / Cos(LayAngle(mean));

    public override double Stress(double force, double mean) => 1.82 * force * (mean / Radial) / Square(Strand.Nominal);

    public override void Describe(Worksheet sheet, MaterialProperties material)
    {
        base.Describe(sheet, material);
        sheet.GivenAndMeasured("cableDiameter", "dc", Across, Unit.Length);
    }

    public override void DescribeFactors(Worksheet sheet, double mean)
    {
        var degrees = double.RadiansToDegrees(LayAngle(mean));
        sheet.Add("layAngle", "β", degrees, Unit.Angle, "arctg(0.445·c/(c + 1))", Source);
        sheet.Given("flattening", "Δ", Flattening(mean), Unit.Ratio, "MU table 4");
    }

    private double LayAngle(double mean) => Atan(0.445 * mean / (mean + Radial));

    private double Flattening(double mean) => Interpolate(Indexes, Flattenings, Min(mean / Radial, Indexes[^1]));
}
