using SpringQms.Quality.Parts;

namespace SpringQms.Quality.ControlPlans;

/// <summary>An event of a control plan's stream.</summary>
public abstract record PlanEntry : Entry;

/// <summary>
/// A revision of a part's control plan was drafted. It replaces an earlier draft of the same revision.
/// </summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The plan's revision, from 1.</param>
/// <param name="CardRevision">The revision of the card that it was made for.</param>
/// <param name="Lines">What is inspected.</param>
/// <param name="Reason">Why the plan in force is changed.</param>
[StoredAs("ControlPlanDrafted")]
public sealed record ControlPlanDrafted(
    string PartNumber,
    int Revision,
    int CardRevision,
    IReadOnlyList<PlanLine> Lines,
    string? Reason
) : PlanEntry
{
    /// <summary>What the technologist said of the requirements that the drawing states in words.</summary>
    public IReadOnlyList<RequirementTie>? Ties { get; init; }

    /// <summary>
    /// Whether counts can make up the sample of a size or a load. A plan from before release 0.3.0 has null here, and
    /// asks for a reading of every spring of its samples.
    /// </summary>
    public bool? TakesCounts { get; init; }

    /// <summary>The hardness as the drawing then stated it.</summary>
    public string? DrawnHardness { get; init; }

    /// <summary>The coating as the drawing then stated it.</summary>
    public string? DrawnCoating { get; init; }

    /// <summary>The family's template that it was filled in from; null if it was drafted for this part alone.</summary>
    public FamilyOrigin? Family { get; init; }
}

/// <summary>A revision of a control plan came into force.</summary>
/// <param name="Revision">The plan's revision.</param>
/// <param name="ApproverName">The approver's full name at the time.</param>
[StoredAs("ControlPlanApproved")]
public sealed record ControlPlanApproved(int Revision, string ApproverName) : PlanEntry;
