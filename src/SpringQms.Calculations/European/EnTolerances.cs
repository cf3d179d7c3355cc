using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.European;

/// <summary>
/// The grades of the European standards. Beyond their scope the accuracy group's tolerances stand, and the card says
/// so.
/// </summary>
internal abstract class EnTolerances(Coil coil, EnFigures figures, Conditions conditions, string standard)
    : HelixTolerances(coil, conditions)
{
    private static readonly double[] GradeFactors = [0.63, 1, 1.6];

    // The characteristics whose tolerance is stated as a quantity too.
    private static readonly (string Characteristic, string Key, string Symbol, Unit Unit)[] Stated =
    [
        ("outerDiameter", "diameterTolerance", "AD", Unit.Length),
        ("meanDiameter", "diameterTolerance", "AD", Unit.Length),
        ("innerDiameter", "diameterTolerance", "AD", Unit.Length),
        ("freeLength", "freeLengthTolerance", "AL0", Unit.Length),
        ("bodyLength", "bodyLengthTolerance", "ALK", Unit.Length),
        ("freeAngle", "freeAngleTolerance", "Aα", Unit.Angle),
        .. Enumerable
            .Range(1, 3)
            .Select(point => ($"force{point}", $"forceTolerance{point}", $"AF{point}", Unit.Force)),
        .. Enumerable
            .Range(1, 3)
            .Select(point => ($"moment{point}", $"momentTolerance{point}", $"AM{point}", Unit.Moment)),
    ];

    public override Figure Diameter => Applies ? Completed(Coil.Diameter.Drawn, DiameterIn(Grade)) : base.Diameter;

    public override double CarefulDiameter => Applies ? DiameterIn(1).Value.Nominal : base.CarefulDiameter;

    public virtual bool Applies =>
        !Figures.IsHot
        && Coil.Section is RoundWire
        && new Limits(0.07, 16).Contains(Wire)
        && new Limits(0.63, 200).Contains(Coil.Mean)
        && new Limits(4, 20).Contains(Coil.Index)
        && Coil.Active >= 2;

    protected Coil Coil { get; } = coil;

    protected EnFigures Figures { get; } = figures;

    protected UnitSystem Units { get; } = conditions.Units;

    protected int Grade { get; } = conditions.AccuracyGroup;

    protected double Wire => Coil.Section.Radial;

    /// <summary>The factor kf. One source adds its last term; subtracting it agrees with a maker's catalogue.</summary>
    protected double CoilFactor => 0.803 + 8 / (5 * Coil.Active) - 1 / (3 * Square(Coil.Active));

    public override void Describe(Worksheet sheet)
    {
        if (!Applies)
        {
            var note = Translate(
                "The standard has no tolerances for such a spring. Those that the drawing leaves out are "
                    + "taken from the accuracy group."
            );
            sheet.State("toleranceScope", Outcome.Warn, standard, note);
            return;
        }

        foreach (var (characteristic, key, symbol, unit) in Stated)
        {
            var held = sheet.Characteristics.Find(one => one.Key == characteristic && one.Source != Figure.FromDrawing);
            if (held is { Upper: { } upper, Nominal: { } nominal })
            {
                sheet.Given(key, symbol, Math.Round(upper - nominal, 9), unit, held.Source);
            }
        }
    }

    protected static Figure Completed(SizeValue drawn, Figure? deviation) =>
        drawn.Tolerance is null && deviation is not null
            ? new(drawn with { Tolerance = Deviations.Symmetric(deviation.Value.Nominal) }, deviation.Source)
            : new(drawn, Figure.FromDrawing);

    /// <summary>The ± tolerance of the coil's diameter in this grade.</summary>
    protected abstract Figure DiameterIn(int grade);

    /// <summary>Scales a tolerance of grade 2 by the grade's factor Q, and cites the sources of both.</summary>
    protected Figure InGrade(int grade, double ofSecondGrade, string source)
    {
        var own = Figures.Plants(StandardFigure.GradeFactor, grade);
        var factor = own?.Value.Nominal ?? GradeFactors[grade - 1];
        var ofFactor = own?.Source ?? (grade == 2 ? source : Figure.Alone(standard));
        return new(
            new(ofSecondGrade * factor),
            ofFactor.StartsWith(source, StringComparison.Ordinal) ? ofFactor : $"{source}; {ofFactor}"
        );
    }
}
