namespace SpringQms.Calculations.Spiral;

/// <summary>A strip wound in a barrel, as long as gives the most turns (OST 8.2).</summary>
internal readonly record struct Barrel(
    double ElasticModulus,
    double Radius,
    double FirstCoil,
    double Thickness,
    double Width,
    double FreeCoils,
    double Efficiency
)
{
    public double PackRadius => Math.Sqrt((Square(Radius) + Square(FirstCoil)) / 2);

    public double StripLength => Math.PI * (Square(Radius) - Square(FirstCoil)) / (2 * Thickness);

    public double CoilsUnwound => (Radius - PackRadius) / Thickness;

    public double CoilsWound => (PackRadius - FirstCoil) / Thickness;

    public double Turns => CoilsWound - CoilsUnwound;

    public double MomentAfter(double turns) =>
        Math.PI
        * ElasticModulus
        * Width
        * Cube(Thickness)
        * (CoilsUnwound + turns - FreeCoils)
        * Efficiency
        / (6 * StripLength);

    public double StressAfter(double turns) => 6 * MomentAfter(turns) / (Width * Square(Thickness) * Efficiency);
}
