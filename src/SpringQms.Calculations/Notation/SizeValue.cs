namespace SpringQms.Calculations.Notation;

/// <summary>Signed deviations from a nominal size.</summary>
public readonly record struct Deviations(double Lower, double Upper)
{
    public static Deviations Symmetric(double deviation) => new(-deviation, deviation);
}

/// <summary>What drawing notation means. A range's nominal is its middle.</summary>
public readonly record struct SizeValue(double Nominal, Deviations? Tolerance = null, bool IsReference = false, bool IsAngle = false)
{
    public double Lower => Limit(Tolerance?.Lower);

    public double Upper => Limit(Tolerance?.Upper);

    public Limits Limits => new(Lower, Upper);

    /// <summary>Its own tolerance, or else this share of the nominal either way.</summary>
    public SizeValue OrWithin(double share) => Tolerance is null ? this with { Tolerance = Deviations.Symmetric(share * Nominal) } : this;

    public SizeValue Times(double factor) =>
        this with { Nominal = Nominal * factor, Tolerance = Tolerance is { } own ? new(own.Lower * factor, own.Upper * factor) : null };

    /// <summary>In drawing notation, to so many significant digits.</summary>
    public Size ToSize(int digits = Figures.UsualDigits) => Figures.Rounded(Nominal, digits).En
        + (Tolerance is { } own ? $" {Figures.WithSign(own.Upper, digits).En}/{Figures.WithSign(own.Lower, digits).En}" : "")
        + (IsReference ? "*" : "");

    // Rounding removes binary noise, so that 37.76 + 2.83 is shown and stored as 40.59.
    private double Limit(double? deviation) => deviation is { } off ? Math.Round(Nominal + off, 12) : Nominal;
}
