using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.European;

/// <summary>Round wire as EN 13906 takes it: the curvature raises the stress only under a dynamic load.</summary>
internal sealed record EnWire(SizeValue Diameter, bool IsDynamic, string Standard) : RoundWire(Diameter)
{
    public override SectionFormulas Formulas =>
        base.Formulas with
        {
            RateSource = Standard,
            Stress = IsDynamic ? base.Formulas.Stress : "8·#·D/(π·d³)",
            StressSource = Standard,
            IndexSource = Standard,
            Standard = Standard,
        };

    /// <summary>The same coil, whose wire is round, under this method.</summary>
    public static Coil In(Coil coil, Conditions conditions, string standard) =>
        coil with
        {
            Section = new EnWire(coil.Section.Axial(coil.Mean), conditions.Duty.IsDynamic, standard),
        };

    public static double Uncorrected(double force, double mean, double wire) =>
        8 * force * mean / (Math.PI * Cube(wire));

    public override double Stress(double force, double mean) =>
        (IsDynamic ? Bergstraesser(mean / Radial) : 1) * Uncorrected(force, mean, Radial);

    public override void DescribeFactors(Worksheet sheet, double mean) =>
        sheet.Add("curvatureFactor", "k", Bergstraesser(mean / Radial), Unit.Ratio, "(c + 0.5)/(c − 0.75)", Standard);

    private static double Bergstraesser(double index) => (index + 0.5) / (index - 0.75);
}
