using static System.Math;

namespace SpringQms.Calculations.Leaf;

/// <summary>
/// A cantilever of constant section, bent far by a force across its tip (Bisshopp and Drucker's solution).
/// </summary>
internal static class Elastica
{
    private const int Rows = 180;
    private const int Steps = 2000;

    // Indexed by the tip's deflection δ as a share of the length. Loads holds α·(1 − δ)²/(3·δ), with α = F·L²/(E·J),
    // because α itself is too steep to interpolate. Sines holds the sine of the tip's angle.
    private static readonly double[] Deflections = new double[Rows + 1];
    private static readonly double[] Loads = new double[Rows + 1];
    private static readonly double[] Sines = new double[Rows + 1];

    static Elastica()
    {
        Loads[0] = 1;
        Deflections[Rows] = 1;
        Loads[Rows] = Square(2 - Sqrt(2)) / 3;
        Sines[Rows] = 1;
        for (var row = 1; row < Rows; row++)
        {
            var sine = Sin(PI / 2 * row / Rows);
            var (load, deflection) = AtTipSine(sine);
            Deflections[row] = deflection;
            Loads[row] = load * Square(1 - deflection) / (3 * deflection);
            Sines[row] = sine;
        }
    }

    /// <summary>The force over that of the linear formula, at a deflection given as a share of the length.</summary>
    public static double Stiffening(double deflection) =>
        Interpolate(Deflections, Loads, deflection) / Square(1 - deflection);

    /// <summary>The force's arm about the root, as a share of the length.</summary>
    public static double Arm(double deflection) =>
        Sqrt(2 * Interpolate(Deflections, Sines, deflection) / (3 * deflection * Stiffening(deflection)));

    // The two elliptic integrals, by the midpoint rule.
    private static (double Load, double Deflection) AtTipSine(double sine)
    {
        var modulusSquared = (1 + sine) / 2;
        var from = Asin(1 / Sqrt(2 * modulusSquared));
        var step = (PI / 2 - from) / Steps;
        var first = 0.0;
        var second = 0.0;
        for (var i = 0; i < Steps; i++)
        {
            var root = Sqrt(1 - modulusSquared * Square(Sin(from + (i + 0.5) * step)));
            first += step / root;
            second += step * root;
        }

        return (Square(first), 1 - 2 * second / first);
    }
}
