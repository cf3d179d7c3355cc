namespace SpringQms.Calculations.Materials;

/// <summary>A figure of the European standards that the library has from one source only.</summary>
public enum StandardFigure
{
    /// <summary>The share of Rm that a cold-coiled spring may reach when solid.</summary>
    SolidShare,

    /// <summary>The share of Rm that it may reach at its working point.</summary>
    WorkingShare,

    /// <summary>
    /// The stress that a hot-coiled spring may reach when solid, in MPa, for bars of the diameter given.
    /// </summary>
    HotSolidStress,

    /// <summary>The coils that unground ends add to a hot-coiled spring's solid length.</summary>
    HotUngroundCoils,

    /// <summary>The share of Rm that an extension spring may reach.</summary>
    ExtensionShare,

    /// <summary>The share of Rm that a torsion spring may reach.</summary>
    BendingShare,

    /// <summary>The share of G that is lost with each degree.</summary>
    ModulusLoss,

    /// <summary>Q, for the grade given.</summary>
    GradeFactor,

    /// <summary>The ± on the coil's diameter in mm, for the grade, mean diameter and index given.</summary>
    DiameterTolerance,

    /// <summary>The ± on an extension spring's free length in mm, for the grade, length and index given.</summary>
    ExtensionLengthTolerance,

    /// <summary>e1 over the free length, for the grade given.</summary>
    Squareness,

    /// <summary>e2 over the outer diameter, for the grade given.</summary>
    Parallelism,

    /// <summary>The coefficient of DIN 2194 for the coil's diameter.</summary>
    TorsionDiameter,

    /// <summary>Its ks, for the moment.</summary>
    TorsionMoment,

    /// <summary>Its coefficient for the free angle.</summary>
    TorsionAngle,

    /// <summary>Its coefficient for the body's length.</summary>
    TorsionBody,
}

/// <summary>A figure from the plant's own copy of a standard. Of several that apply, the last is taken.</summary>
public sealed record PlantFigure
{
    private const double MostOverUsual = 3;

    /// <summary>Which one it is. Required.</summary>
    public StandardFigure? Figure { get; init; }

    /// <summary>Its value. Required.</summary>
    public double? Value { get; init; }

    /// <summary>The grade that it holds for, if it depends on one.</summary>
    public int? Grade { get; init; }

    /// <summary>The diameters or lengths that it holds for, as a range, if it depends on one; mm.</summary>
    public Size? Sizes { get; init; }

    /// <summary>The spring indexes that it holds for, as a range; without it, any.</summary>
    public Size? Indexes { get; init; }

    private bool HasGrade => Figure is >= StandardFigure.GradeFactor and <= StandardFigure.Parallelism;

    private bool HasSizes =>
        Figure
            is StandardFigure.HotSolidStress
                or StandardFigure.DiameterTolerance
                or StandardFigure.ExtensionLengthTolerance;

    // These bounds come from no standard. They only catch a percentage given for a share, or a slipped decimal mark.
    private Limits Sensible =>
        Figure switch
        {
            StandardFigure.HotSolidStress => new(150, 2000),
            StandardFigure.HotUngroundCoils or StandardFigure.GradeFactor => new(0.3, MostOverUsual),
            StandardFigure.ModulusLoss => new(1e-5, 1e-3),
            StandardFigure.DiameterTolerance or StandardFigure.ExtensionLengthTolerance => new(0.01, 50),
            StandardFigure.Squareness or StandardFigure.Parallelism => new(0.005, 0.2),
            StandardFigure.TorsionDiameter or StandardFigure.TorsionBody => new(0.005, 0.2),
            StandardFigure.TorsionMoment => new(10, 300),
            StandardFigure.TorsionAngle => new(0.5, 10),
            _ => new(0.1, 1),
        };

    internal void Validate(FieldReader fields)
    {
        fields.Optional("indexes", Indexes, Allow.OneSided);
        if (fields.Choice("figure", Figure) is null)
        {
            return;
        }

        fields.RequiredIf(HasSizes, "sizes", Sizes, Allow.OneSided);
        if (Value is not { } value || !Sensible.Contains(value))
        {
            var (least, most) = (Figures.Exact(Sensible.Lower ?? 0), Figures.Exact(Sensible.Upper ?? 0));
            fields.OutOfRange("value", Translate($"this figure must lie between {least} and {most}"));
        }

        if (Grade is not (>= 1 and <= 3) && (HasGrade || Grade is not null))
        {
            fields.OutOfRange("grade", Translate("give the grade: 1, 2 or 3"));
        }
    }

    internal bool HoldsFor(int grade, double size, double index) =>
        (Grade ?? grade) == grade && Covers(Sizes, size) && Covers(Indexes, index);

    private static bool Covers(Size? range, double value) =>
        range is null || SizeParser.Parse(range.Text)?.Limits.Contains(value) == true;
}
