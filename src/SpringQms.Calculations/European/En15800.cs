using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.European;

/// <summary>The tolerances of a cold-coiled compression spring, whose rate is given.</summary>
internal class En15800(Coil coil, EnFigures figures, Conditions conditions, double freeLength, double rate)
    : EnTolerances(coil, figures, conditions, Standard)
{
    private const string Standard = "EN 15800";

    private static readonly double[][] Diameters = Table.Read("en-diameters.tsv", cells =>
        Array.ConvertAll(cells, Table.Number)
    );
    private static readonly double[] IndexBands = [8, 14, 20];
    private static readonly double[] Squareness = [0.03, 0.05, 0.08];
    private static readonly double[] Parallelism = [0.015, 0.03, 0.06];

    public override bool Applies => base.Applies && freeLength <= 630;

    /// <summary>The product aF·kf of the standard's force tolerance, in the drawing's units.</summary>
    private double Scatter
    {
        get
        {
            var tenth = Coil.Index / 10;
            var ofIndex = -0.84 * Cube(tenth) + 3.781 * Square(tenth) - 4.244 * tenth + 2.274;
            var newtons = 65.92 * Math.Pow(Wire, 3.3) / Math.Pow(Coil.Mean, 1.6) * ofIndex;
            return Unit.Force.Convert(newtons, UnitSystem.Newton, Units) * CoilFactor;
        }
    }

    public override Figure Length(SizeValue length) =>
        Applies ? Completed(length, LengthIn(Grade, length.Nominal)) : base.Length(length);

    public override double CarefulLength(double length) =>
        (Applies ? LengthIn(1, length)?.Value.Nominal : null) ?? base.CarefulLength(length);

    public override LoadTolerance Force(double force)
    {
        if (!Applies)
        {
            return base.Force(force);
        }

        var deviation = InGrade(Grade, Scatter + 0.015 * force, Standard);
        return new(deviation.Value.Nominal / force, deviation.Source);
    }

    public void GroundEnds(PlanSheet plan)
    {
        var allowsFirstGrade = Limits.Compare(Coil.Index, 12) <= 0 && Limits.Compare(freeLength / Coil.Mean, 5) <= 0;
        var grade = Grade == 1 && !allowsFirstGrade ? 2 : Grade;
        Write("squareness", "e1", StandardFigure.Squareness, Squareness, freeLength, "H0");
        Write("parallelism", "e2", StandardFigure.Parallelism, Parallelism, Coil.Diameter.Outer, "De");

        void Write(string key, string symbol, StandardFigure figure, double[] usual, double size, string of)
        {
            var own = Figures.Plants(figure, grade);
            var share = own?.Value.Nominal ?? usual[grade - 1];
            var source = own?.Source ?? Figure.Alone(Standard);
            plan.Add(
                key,
                symbol,
                TradeFigures.ToleranceOfForm(share * size),
                Unit.Length,
                Invariant($"{share}·{of}"),
                source
            );
        }
    }

    protected virtual Figure? LengthIn(int grade, double length) => InGrade(grade, Scatter / rate, Standard);

    protected override Figure DiameterIn(int grade)
    {
        var row = Array.Find(Diameters, row => Limits.Compare(Coil.Mean, row[0]) <= 0)!;
        var band = Array.FindIndex(IndexBands, end => Limits.Compare(Coil.Index, end) <= 0);
        return Figures.Plants(StandardFigure.DiameterTolerance, grade, Coil.Mean)
            ?? new(new(row[1 + 3 * (grade - 1) + band]), grade == 2 ? Standard : Figure.Alone(Standard));
    }
}
