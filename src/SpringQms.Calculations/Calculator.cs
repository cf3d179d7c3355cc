using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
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

    public static IReadOnlyList<Fault> Validate(Drawing drawing) => DrawingReader.Read(drawing).Faults;

    public static Result<Verification> Verify(Drawing drawing) => DrawingReader.Read(drawing).Map(read => Verify(read).Verification);

    public static Result<Assessment> Assess(Drawing drawing) => DrawingReader.Read(drawing).Map(read =>
    {
        var (verification, tolerances) = Verify(read);
        var plan = new PlanSheet(read.Conditions.Units, verification);
        read.Model.Plan(plan);
        return new Assessment(verification, tolerances, plan.ToPlan());
    });

    private static (Verification Verification, ToleranceCheck Tolerances) Verify(ReadDrawing read)
    {
        var sheet = new Worksheet(read.Conditions.Units);
        read.Model.Verify(sheet);
        var tolerances = LinearSum.Check(read.Variables, read.Model.Points(), sheet);

        // RTM 6: sensitivities and spread stand on the card beside the loads.
        sheet.Quantities.AddRange(tolerances.Quantities);
        return (new(sheet.Checks.Conclude(), sheet.Quantities, sheet.Checks, sheet.Characteristics, MethodVersion), tolerances);
    }
}
