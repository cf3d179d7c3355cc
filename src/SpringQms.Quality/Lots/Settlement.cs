using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>What a settled report says of the springs that stay in its lot.</summary>
internal enum Claim
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>A second person accepts them all as they are.</summary>
    Conceded,

    /// <summary>A second person finds that the entry was wrong, and none of them.</summary>
    Misrecorded,

    /// <summary>Some were reworked, or are to be inspected again.</summary>
    Repeated,

    /// <summary>Those that the report does not cover are good.</summary>
    Narrowed,
}

/// <summary>A report whose hold was lifted. Its three moments are versions of the lot.</summary>
internal sealed record Settlement(Nonconformance Report, Claim Claim, int HeldAt, int DecidedAt, int LiftedAt)
{
    /// <summary>The failures of the sitting that raised it.</summary>
    public IReadOnlyList<Observation> Findings { get; init; } = [];

    /// <param name="stock">The springs that stayed in the plant.</param>
    public static Claim ClaimOf(ReportOpened opening, Nonconformance report, int stock)
    {
        if (report.Springs(Decision.Rework) > 0)
        {
            return Claim.Repeated;
        }

        // Void readings do not count whatever is decided, so a failed gauge's report need not ask for new ones.
        var isOfGauge = report.Origin == ReportOrigin.Calibration;
        if (report.Springs(Decision.Reinspect) > 0)
        {
            return isOfGauge ? Claim.None : Claim.Repeated;
        }

        if (report.Conceded + report.Springs(Decision.RecordingError) >= stock)
        {
            return report.Conceded > 0 ? Claim.Conceded : Claim.Misrecorded;
        }

        // Someone who reports ten bent springs, and no requirement, has claimed nothing of the others.
        var isAboutSomeOnly = report.Subjects is [] && report.Quantity >= opening.Quantity;
        return isOfGauge || isAboutSomeOnly ? Claim.None : Claim.Narrowed;
    }

    /// <summary>
    /// Whether it is about this requirement. One that names nothing is about all that the lot must meet.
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
