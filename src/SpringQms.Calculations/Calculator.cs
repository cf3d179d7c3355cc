using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;

namespace SpringQms.Calculations;

/// <summary>All that is calculated from a drawing before any spring is made.</summary>
/// <param name="Verification">Sizes, loads and stresses, with their checks.</param>
/// <param name="ToleranceCheck">Whether the size tolerances keep the load in its band.</param>
/// <param name="CoilingPlan">How to make the trial.</param>
public sealed record Assessment(Verification Verification, ToleranceCheck ToleranceCheck, CoilingPlan CoilingPlan)
{
    /// <summary>Whether the verification passed and the tolerances are not infeasible.</summary>
    public bool Passes => Verification.Verdict == Verdict.Pass && ToleranceCheck.Outcome != ToleranceOutcome.Infeasible;
}

/// <summary>The way into the calculations of a drawing.</summary>
public static class Calculator
{
    /// <summary>Stored with every result. It rises with each release that changes a formula, a table or a limit.</summary>
    public const int MethodVersion = 1;

    public static IReadOnlyList<Fault> Validate(Drawing drawing, Library? library = null) => Read(drawing, library).Faults;

    public static Result<Verification> Verify(Drawing drawing, Library? library = null) => Read(drawing, library).Map(read => Verify(read).Verification);

    public static Result<Assessment> Assess(Drawing drawing, Library? library = null) => Read(drawing, library).Map(read =>
    {
        var (verification, tolerances, _) = Verify(read);
        var plan = new PlanSheet(read.Conditions.Units, verification, library ?? Library.Standard);
        read.Model.Plan(plan);
        return new Assessment(verification, tolerances, plan.ToPlan());
    });

    /// <summary>The exact worst case and a Monte Carlo estimate.</summary>
    public static Result<ToleranceAnalysis> Analyse(Drawing drawing, AnalysisOptions options, Library? library = null) => Read(drawing, library).Then(read =>
    {
        var (_, check, points) = Verify(read);
        return ToleranceAnalysis.Of(new(read, points), check, options);
    });

    /// <summary>The sizes that bring the load back to nominal for a lot of wire or strip of this measured size.</summary>
    public static Result<Compensation> Compensate(Drawing drawing, double measuredSize, Library? library = null) =>
        Read(drawing, library).Then(read => Compensation.For(new(read, Verify(read).Points), measuredSize));

    internal static Result<ReadDrawing> Read(Drawing drawing, Library? library) => DrawingReader.Read(drawing, library ?? Library.Standard);

    internal static (Verification Verification, ToleranceCheck Tolerances, LoadedPoint[] Points) Verify(ReadDrawing read)
    {
        var sheet = new Worksheet(read.Conditions.Units);
        read.Model.Verify(sheet);
        sheet.Cycles(read.Conditions);

        // A load is held to the same band on paper as in the trial.
        var points = Array.ConvertAll(read.Model.Points(), point =>
            sheet.Characteristics.Find(measured => measured.Key == point.Key) is { IsReference: false } load
                ? point with { Band = new(load.Lower, load.Upper) }
                : point);
        var tolerances = LinearSum.Check(read.Variables, points, sheet.Units);

        // RTM 6: sensitivities and spread stand on the card beside the loads.
        sheet.Quantities.AddRange(tolerances.Quantities);
        return (
            new(sheet.Checks.Conclude(), sheet.Quantities, sheet.Checks, sheet.Characteristics, sheet.Curve!, sheet.Material, MethodVersion),
            tolerances,
            points);
    }
}
