using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>What the decision on a report says about the springs that stay in its lot.</summary>
internal enum Claim
{
    /// <summary>The decision says nothing about the springs that stay.</summary>
    None,

    /// <summary>An approver accepted all the springs as they are.</summary>
    Conceded,

    /// <summary>An approver confirmed a recording error; the springs are not defective.</summary>
    Misrecorded,

    /// <summary>Some springs were reworked, or the lot is to be inspected again.</summary>
    Repeated,

    /// <summary>The report covers only some springs, and so claims that the others are good.</summary>
    Narrowed,
}

/// <summary>A report that held a lot, and whose hold has been lifted.</summary>
/// <param name="HeldAt">The lot's version at the hold.</param>
/// <param name="DecidedAt">The lot's version at the decision on the report's springs.</param>
/// <param name="LiftedAt">The lot's version at the lifting of the hold.</param>
internal sealed record Settlement(Nonconformance Report, Claim Claim, int HeldAt, int DecidedAt, int LiftedAt)
{
    /// <summary>The lot's event that raised the report; null if a person or a failed gauge raised it.</summary>
    public Entry? Cause { get; init; }

    /// <summary>The failures of the inspection that raised the report.</summary>
    public IReadOnlyList<Observation> Findings { get; init; } = [];

    /// <param name="stock">The springs that stayed in the plant.</param>
    public static Claim ClaimOf(ReportOpened opening, Nonconformance report, int stock)
    {
        if (report.Springs(Decision.Rework) > 0)
        {
            return Claim.Repeated;
        }

        // The readings of a failed gauge never count, so its report need not ask for a new sample as well.
        var isOfGauge = report.Origin == ReportOrigin.Calibration;
        if (report.Springs(Decision.Reinspect) > 0)
        {
            return isOfGauge ? Claim.None : Claim.Repeated;
        }

        if (report.Conceded + report.Springs(Decision.RecordingError) >= stock)
        {
            return report.Conceded > 0 ? Claim.Conceded : Claim.Misrecorded;
        }

        // A report of ten bent springs that names no characteristic claims nothing about the other springs.
        var isAboutSomeOnly = report.Subjects is [] && report.Quantity >= opening.Quantity;
        return isOfGauge || isAboutSomeOnly ? Claim.None : Claim.Narrowed;
    }

    /// <summary>
    /// Whether the report is about this requirement. A report that names no characteristic is about all of them.
    /// </summary>
    public bool Concerns(Requirement requirement, Lot lot)
    {
        if (Findings.Any(found => found.Of == requirement))
        {
            return true;
        }

        if (Claim == Claim.Conceded)
        {
            return Findings is [] && Report.Subjects.Contains(requirement.Key);
        }

        // What was measured before rework or sorting says nothing of the finished springs.
        var keys = Report.Subjects is [] ? LotRequirements.OfFinishedSprings(lot) : Report.Subjects;
        return requirement.Stage == InspectionStage.Final && keys.Contains(requirement.Key);
    }
}
