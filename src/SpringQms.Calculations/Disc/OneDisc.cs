using static System.Math;

namespace SpringQms.Calculations.Disc;

/// <summary>A disc without contact flats, after GOST 3057 or DIN 2093, which differ only in the factor Y.</summary>
internal readonly record struct OneDisc(
    double ElasticModulus,
    double Outer,
    double Inner,
    double Thickness,
    double FreeHeight,
    bool IsDin
)
{
    private const double Poisson = 0.3;

    /// <summary>The deflection that makes it flat.</summary>
    public double Cone => FreeHeight - Thickness;

    public double Ratio => Outer / Inner;

    public double Y =>
        Square((Ratio - 1) / Ratio)
        * (IsDin ? 1 / (PI * ((Ratio + 1) / (Ratio - 1) - 2 / Log(Ratio))) : 6 / (PI * Log(Ratio)));

    public double K => 4 * ElasticModulus / ((1 - Poisson * Poisson) * Y * Square(Outer));

    public double C1 => 6 / (PI * Log(Ratio)) * ((Ratio - 1) / Log(Ratio) - 1);

    public double C2 => 3 * (Ratio - 1) / (PI * Log(Ratio));

    /// <summary>Where the force stops rising: at flat, or earlier for a cone higher than √2 thicknesses.</summary>
    public double PeakDeflection => Cone - Sqrt(Max(0, (Square(Cone) - 2 * Square(Thickness)) / 3));

    public double ForceAt(double deflection) =>
        K * deflection * ((Cone - deflection) * (Cone - deflection / 2) * Thickness + Cube(Thickness));

    /// <summary>The slope of the force at this deflection.</summary>
    public double RateAt(double deflection) =>
        K * Thickness * (Square(Cone) - 3 * Cone * deflection + 1.5 * Square(deflection) + Square(Thickness));

    /// <summary>
    /// σOM when flat: the stress in the middle of the upper face. It is DIN 2093's measure, so it takes that standard's
    /// Y.
    /// </summary>
    public double FlatStress => -(this with { IsDin = true }).K * Cone * Thickness * 3 / PI;

    /// <summary>Under more than its peak force it lies flat.</summary>
    public double DeflectionAt(double force) =>
        force > ForceAt(PeakDeflection) ? Cone : Solve(ForceAt, force, 0, PeakDeflection);

    public double EdgeI(double deflection) => K * deflection * (-C1 * (Cone - deflection / 2) - C2 * Thickness);

    public double EdgeII(double deflection) => K * deflection * (-C1 * (Cone - deflection / 2) + C2 * Thickness);

    public double EdgeIII(double deflection) =>
        K * deflection / Ratio * ((2 * C2 - C1) * (Cone - deflection / 2) + C2 * Thickness);

    /// <summary>
    /// Compression at edge I decides under a static load, and tension at edge II or III under a cyclic one.
    /// </summary>
    public double DecidingStress(double deflection, bool isCyclic) =>
        isCyclic ? Max(EdgeII(deflection), EdgeIII(deflection)) : -EdgeI(deflection);
}

/// <summary>Equal discs: so many packs in series, each of so many nested.</summary>
internal sealed record DiscGroup(OneDisc Disc, int InSeries, int Nested)
{
    public const int MaxNested = 4;

    /// <summary>The group's force over one disc's, with the friction between nested discs.</summary>
    public double ForceFactor =>
        Nested
        * (
            Nested switch
            {
                1 => 1,
                2 => 1.06,
                3 => 1.09,
                _ => 1.12,
            }
        );

    public double FreeLength => InSeries * (Disc.FreeHeight + (Nested - 1) * Disc.Thickness);

    public double Volume => InSeries * Nested * PI / 4 * (Square(Disc.Outer) - Square(Disc.Inner)) * Disc.Thickness;

    public double PeakForce => ForceFactor * Disc.ForceAt(Disc.PeakDeflection);

    public double DiscDeflectionAt(double stackForce) => Disc.DeflectionAt(stackForce / ForceFactor);
}
