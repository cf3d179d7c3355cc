using SpringQms.Calculations.Helical;
using static System.Math;

namespace SpringQms.Calculations.Conical;

/// <summary>A conical spring of constant pitch, whose coils seat one by one from the largest (RTM 5.2; OST 6.6). Its radii are mean ones.</summary>
internal readonly record struct Cone(double ShearModulus, double Wire, double Small, double Large, double Coils, double FreeLength)
{
    /// <summary>Whether the coils fit inside each other.</summary>
    public bool Telescopes => Large - Small >= Coils * Wire;

    public double SolidLength => Telescopes ? 1.25 * Wire : 1.5 * Wire + Sqrt(Square(Coils * Wire) - Square(Large - Small));

    public double Travel => FreeLength - SolidLength;

    public double Rate => ShearModulus * Fourth(Wire) / (16 * Coils * (Small + Large) * (Square(Small) + Square(Large)));

    public double SeatingForce => ShearModulus * Fourth(Wire) * Travel / (64 * Coils * Cube(Large));

    public double SeatingDeflection => SeatingForce / Rate;

    public double SolidForce => SeatingForce / Cube(Taper);

    private double Taper => Small / Large;

    public double DeflectionAt(double force) => force <= SeatingForce ? force / Rate : DeflectionWithFree(Max(Cbrt(SeatingForce / force), Taper));

    public double ForceAt(double deflection)
    {
        if (deflection <= SeatingDeflection || deflection >= Travel)
        {
            return deflection >= Travel ? SolidForce : Rate * deflection;
        }

        // The deflection is concave in the free share, so Newton's steps from 1 come down to the root and never pass it.
        var (free, scale) = (1.0, 0.25 * Travel / (1 - Taper));
        for (var (step, tries) = (1.0, 0); step > 1e-14 && tries < 100; tries++)
        {
            step = (deflection - DeflectionWithFree(free)) / (3 * scale * (1 - Fourth(Taper / free)));
            free = step > 0 ? Max(free - step, Taper) : free;
        }

        return SeatingForce / Cube(free);
    }

    /// <summary>At the largest coil that is still free.</summary>
    public double StressAt(double force)
    {
        var radius = force > SeatingForce ? Max(Large * Cbrt(SeatingForce / force), Small) : Large;
        return Coil.WahlFactor(2 * radius / Wire) * 16 * force * radius / (PI * Cube(Wire));
    }

    // The share is the largest free coil's radius over the largest coil's.
    private double DeflectionWithFree(double share) => 0.25 * Travel / (1 - Taper) * (4 - 3 * share - Fourth(Taper) / Cube(share));
}
