using SpringQms.Calculations.Concluding;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Uncalculated;
using SpringQms.Calculations.Vetting;

namespace SpringQms.Calculations;

/// <summary>All that is calculated from a drawing before any spring is made.</summary>
/// <param name="Verification">Sizes, loads and stresses, with their checks.</param>
/// <param name="ToleranceCheck">Whether the size tolerances keep the load in its band.</param>
/// <param name="CoilingPlan">How to make the trial.</param>
public sealed record Assessment(Verification Verification, ToleranceCheck ToleranceCheck, CoilingPlan CoilingPlan)
{
    /// <summary>Whether the verification passed and a spring can meet the tolerances.</summary>
    public bool Passes => Verification.Verdict == Verdict.Pass && !ToleranceCheck.HasFailed;

    /// <summary>What people are told of the spring.</summary>
    public Conclusion Conclusion => Verification.Conclusion;
}

/// <summary>Validates, verifies and analyses a drawing.</summary>
public static class Calculator
{
    /// <inheritdoc cref="Methods.Version"/>
    public const int MethodVersion = Methods.Version;

    public static IReadOnlyList<Fault> Validate(Drawing drawing, Library? library = null) =>
        Spring.IsCalculated(drawing) ? Read(drawing, library).Faults : DrawingReader.ReadUncalculated(drawing).Faults;

    public static Result<Verification> Verify(Drawing drawing, Library? library = null) =>
        Spring.IsCalculated(drawing)
            ? Read(drawing, library).Map(read => Verify(read).Verification)
            : AssessUncalculated(drawing).Map(assessment => assessment.Verification);

    public static Result<Assessment> Assess(Drawing drawing, Library? library = null) =>
        Spring.IsCalculated(drawing) ? Read(drawing, library).Map(Assess) : AssessUncalculated(drawing);

    /// <summary>
    /// Assesses a stored drawing. A figure that an earlier release accepted and this one refuses fails a check.
    /// </summary>
    public static Assessment AssessStored(Drawing drawing, Library library) =>
        Spring.IsCalculated(drawing)
            ? Assess(DrawingReader.Read(drawing, library, isStored: true).OrThrow())
            : AssessUncalculated(drawing).OrThrow();

    /// <summary>The exact worst case and a Monte Carlo estimate.</summary>
    public static Result<ToleranceAnalysis> Analyse(
        Drawing drawing,
        AnalysisOptions options,
        Library? library = null
    ) =>
        Read(drawing, library)
            .Then(read =>
            {
                var (_, check, points) = Verify(read);
                return ToleranceAnalysis.Of(new(read, points), check, options);
            });

    /// <summary>
    /// The sizes that bring the load back to nominal for a lot of wire or strip of this measured size.
    /// </summary>
    public static Result<Compensation> Compensate(Drawing drawing, double measuredSize, Library? library = null) =>
        Read(drawing, library).Then(read => Compensation.For(new(read, Verify(read).Points), measuredSize));

    internal static Result<ReadDrawing> Read(Drawing drawing, Library? library) =>
        Spring.IsCalculated(drawing)
            ? DrawingReader.Read(drawing, library ?? Library.Standard)
            : new Fault(InputCodes.Contradiction, "spring", UncalculatedPart.HasNoFormulas);

    internal static (Verification Verification, ToleranceCheck Tolerances, LoadedPoint[] Points) Verify(
        ReadDrawing read
    )
    {
        var sheet = new Worksheet(read.Conditions.Units);
        read.Model.Verify(sheet);
        sheet.Cycles(read.Conditions);
        sheet.Vet(read);
        sheet.RemarkOnUnusedFields(read);
        sheet.ThirdClass(read.Conditions, Spring.TraitsOf(read.Drawing));
        sheet.StateRequiredStrength();
        foreach (var fault in read.DoubtfulUnits)
        {
            sheet.State("units", Outcome.Fail, Figure.FromDrawing, fault.Message);
        }

        Substitute.Check(sheet, read.Drawing, other => Verify(other, read.Library).Value?.Conclusion);
        var points = Array.ConvertAll(read.Model.Points(), point => WithBand(point, sheet));
        var tolerances = LinearSum.Check(read.Variables, points, sheet) with { Machine = read.Machine };
        SecondHand.SayOnce(sheet, alsoUsed: read.Model.Material.Stock.Wire?.Source);
        var verification = new Verification(
            sheet.Checks.Conclude(),
            sheet.Quantities,
            sheet.Checks,
            sheet.Characteristics.ConvertAll(RoundedLimits.Of),
            sheet.Curve!,
            sheet.Material,
            MethodVersion
        )
        {
            Remarks = sheet.Remarks is [] ? null : sheet.Remarks,
        };
        return (verification.Concluded(read.Drawing, tolerances), tolerances, points);
    }

    /// <summary>The tolerance check holds a load to the trial's limits, before those are rounded.</summary>
    private static LoadedPoint WithBand(LoadedPoint point, Worksheet sheet)
    {
        var load = sheet.Characteristics.Find(measured => measured.Key == point.Key);
        return load is { IsReference: false } ? point with { Band = new(load.Lower, load.Upper) } : point;
    }

    private static Assessment Assess(ReadDrawing read)
    {
        var (verification, tolerances, _) = Verify(read);
        var plan = PlanSheetFor(read.Drawing, verification, read.Library.Machines);
        read.Model.Plan(plan);
        plan.AsDrawn(read.Drawing);
        return new(verification, tolerances, plan.ToPlan());
    }

    private static Result<Assessment> AssessUncalculated(Drawing drawing) =>
        DrawingReader
            .ReadUncalculated(drawing)
            .Map(sheet =>
            {
                var verification = UncalculatedResults.Verification(sheet);
                var plan = PlanSheetFor(drawing, verification, machines: []);
                plan.AsDrawn(drawing);
                return new Assessment(
                    verification,
                    new(ToleranceOutcome.NotRun, [], [], [], [], MethodVersion),
                    plan.ToPlan()
                );
            });

    private static PlanSheet PlanSheetFor(
        Drawing drawing,
        Verification verification,
        IReadOnlyList<PlantMachine> machines
    ) =>
        new(drawing.Units ?? default, verification, machines)
        {
            Kind = Spring.TraitsOf(drawing),
            HasCoating = !string.IsNullOrWhiteSpace(drawing.Coating),
            IsCoiledHot = drawing.IsCoiledHot,
        };
}
