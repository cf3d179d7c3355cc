using SpringQms.Calculations.Sampling;

namespace SpringQms.Quality.ControlPlans;

/// <summary>A line of a control plan, worked out for a lot of some size.</summary>
/// <param name="Line">The line.</param>
/// <param name="Size">How many springs to take.</param>
/// <param name="Accept">The most defectives with which the rest are taken as good; null where all are checked.</param>
/// <param name="Severity">For a sample by AQL, the table that it is from.</param>
public sealed record PlannedSample(PlanLine Line, int Size, int? Accept, InspectionSeverity? Severity)
{
    /// <summary>
    /// The chance that a lot is accepted, against the quality of the process; null where all are checked.
    /// </summary>
    public IReadOnlyList<OperatingPoint>? OperatingCurve =>
        Accept is { } most ? OperatingPoint.CurveOf(Size, most) : null;

    public static PlannedSample Of(PlanLine line, int lotSize, InspectionSeverity severity)
    {
        if (line.Sample.Aql is { } aql)
        {
            var plan = SamplingPlan.For(lotSize, aql, line.Sample.Level ?? InspectionLevel.II, severity).OrThrow();
            return new(line, plan.SampleSize, plan.Accept, severity);
        }

        return line.Sample.Size is { } size
            ? new(line, Math.Min(size, lotSize), 0, null)
            : new(line, lotSize, null, null);
    }

    /// <summary>The same line and severity for a lot of another size.</summary>
    internal PlannedSample For(int lotSize) => Of(Line, lotSize, Severity ?? InspectionSeverity.Normal);
}

/// <summary>The control plan that was in force when a lot was opened.</summary>
/// <param name="Revision">The plan's revision.</param>
/// <param name="ApprovalHash">The hash of the event that approved it.</param>
/// <param name="Samples">Its lines, worked out for the lot.</param>
/// <param name="IsDiscontinued">
/// Whether five lots had been rejected under tightened inspection, where MIL-STD-105E stops acceptance until the cause
/// is removed. It warns, and stops nothing.
/// </param>
public sealed record BoundPlan(
    int Revision,
    string ApprovalHash,
    IReadOnlyList<PlannedSample> Samples,
    bool IsDiscontinued
)
{
    /// <summary>What the plan says of the requirements that the drawing states in words.</summary>
    public IReadOnlyList<RequirementTie>? Ties { get; init; }

    /// <summary>Whether counts can make up the sample of a size or a load; null if only readings can.</summary>
    public bool? TakesCounts { get; init; }
}
