namespace SpringQms.Calculations.Helical;

/// <summary>The formulas that differ with the wire's shape, each with its clause. "#" stands for the force.</summary>
internal sealed record SectionFormulas(
    string Radial,
    string Axial,
    string Area,
    string Rate,
    string RateSource,
    string Stress,
    string StressSource
)
{
    public string IndexSource { get; init; } = "RTM 4.2";

    /// <summary>The stress without the curvature factor.</summary>
    public string PlainStress { get; init; } = Stress.Replace("k·", "", StringComparison.Ordinal);

    public string Curvature { get; init; } = "(4·c − 1)/(4·c − 4) + 0.615/c";

    public string CurvatureSource { get; init; } = "RTM 4.2";

    /// <summary>Where the force and the frequency come from, if not from the Russian sources.</summary>
    public string? Standard { get; init; }
}

/// <summary>A section's torsion constant over twice its moment of inertia. Both ratios are 1 for round wire.</summary>
/// <param name="InPlane">For bending in the coil's plane, which shears the spring sideways.</param>
/// <param name="OutOfPlane">For bending out of that plane, which bends the spring's axis.</param>
internal sealed record Rigidities(double InPlane, double OutOfPlane);

/// <summary>The cross-section of what is coiled.</summary>
internal abstract record WireSection
{
    /// <summary>Its size across the spring's diameter.</summary>
    public abstract double Radial { get; }

    /// <summary>The metal in one millimetre of it, mm³.</summary>
    public abstract double Area { get; }

    /// <summary>The diameter of one wire, if it is round.</summary>
    public virtual double? WireDiameter => null;

    /// <summary>The sizes that <see cref="CoilRate"/> takes, in its order.</summary>
    public abstract double[] Sizes { get; }

    /// <summary>Whether the first of <see cref="Sizes"/> is the radial one.</summary>
    public virtual bool IsFirstSizeRadial => true;

    public virtual bool IsStranded => false;

    /// <summary>Null for round wire and for cable.</summary>
    public virtual Rigidities? Rigidities => null;

    public abstract SectionFormulas Formulas { get; }

    /// <summary>Round wire, or rectangular if a width or a height is given.</summary>
    public static WireSection? Read(FieldReader fields, Size? diameter, Size? width, Size? height)
    {
        if (width is null && height is null)
        {
            return fields.Required("wireDiameter", diameter) is { } round ? new RoundWire(round) : null;
        }

        fields.Unless(diameter is null, "wireDiameter", "wireWidth, wireHeight");
        if ((fields.Required("wireWidth", width), fields.Required("wireHeight", height)) is not ({ } radial, { } axial))
        {
            return null;
        }

        var wire = new RectangularWire(radial, axial);
        if (Limits.AtMost(RectangularWire.MaxAspect).Contains(wire.Aspect))
        {
            return wire;
        }

        fields.Contradiction(
            "wireHeight",
            Translate("the OST has no figures for wire with one side more than 4 times the other")
        );
        return null;
    }

    /// <summary>The height of one coil when the spring is solid.</summary>
    public abstract SizeValue Axial(double mean);

    /// <summary>The rate of a single coil.</summary>
    public abstract double CoilRate(double shearModulus, ReadOnlySpan<double> sizes, double mean);

    public virtual double CurvatureFactor(double mean) => Coil.WahlFactor(mean / Radial);

    /// <summary>The stress in a straight bar of this section under the coil's torque.</summary>
    public abstract double PlainStress(double force, double mean);

    public virtual double Stress(double force, double mean) => CurvatureFactor(mean) * PlainStress(force, mean);

    /// <summary>The load's symbol is for the card's formulas.</summary>
    public abstract Variable[] Variables(MaterialProperties material, string load);

    public abstract void Describe(Worksheet sheet, MaterialProperties material);

    /// <summary>What the rate and the stress of an axial spring are calculated with.</summary>
    public virtual void DescribeFactors(Worksheet sheet, double mean) =>
        sheet.Add(
            "curvatureFactor",
            "k",
            CurvatureFactor(mean),
            Unit.Ratio,
            Formulas.Curvature,
            Formulas.CurvatureSource
        );
}

internal record RoundWire(SizeValue Diameter) : WireSection
{
    private static readonly SectionFormulas Round = new(
        "d",
        "d",
        "π·d²/4",
        "G·d⁴/(8·D³·n)",
        "RTM 4.1",
        "k·8·#·D/(π·d³)",
        "RTM 4.2"
    );

    public override double Radial => Diameter.Nominal;

    public override double Area => Math.PI * Square(Diameter.Nominal) / 4;

    public override double? WireDiameter => Diameter.Nominal;

    public override double[] Sizes => [Diameter.Nominal];

    public override SectionFormulas Formulas => Round;

    public override SizeValue Axial(double mean) => Diameter;

    // RTM 4.1
    public override double CoilRate(double shearModulus, ReadOnlySpan<double> sizes, double mean) =>
        shearModulus * Fourth(sizes[0]) / (8 * Cube(mean));

    // RTM 4.2
    public override double PlainStress(double force, double mean) => 8 * force * mean / (Math.PI * Cube(Radial));

    public override Variable[] Variables(MaterialProperties material, string load) =>
        [Variable.Stock("wireDiameter", Diameter, material, new("sensitivityWire", "d", 0.01, $"4·{load}·0.01/d"))];

    public override void Describe(Worksheet sheet, MaterialProperties material) =>
        sheet.GivenAndMeasured("wireDiameter", "d", material.Wire(Diameter), Unit.Length);
}
