using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;

namespace SpringQms.Quality.Parts;

/// <summary>Where a part's latest revision stands.</summary>
public enum PartStatus
{
    /// <summary>Its calculations are under way.</summary>
    Submitted,

    /// <summary>Its calculations passed, and a trial is due.</summary>
    Verified,

    /// <summary>A trial has begun.</summary>
    InTrial,

    /// <summary>Nothing but the approver's signature is missing.</summary>
    ReadyForApproval,

    /// <summary>Its card is signed.</summary>
    Approved,

    /// <summary>Its calculations or its latest trial failed, or an open report is all that keeps it from approval.</summary>
    Nonconforming,

    /// <summary>It is no longer made.</summary>
    Obsolete,
}

/// <summary>What moves a part on.</summary>
public enum NextStep
{
    /// <summary>Wait for the calculations.</summary>
    Calculation,

    /// <summary>Revise the drawing: its calculations failed.</summary>
    Revision,

    /// <summary>Coil a trial.</summary>
    TrialCoil,

    /// <summary>Heat-treat the trial.</summary>
    HeatTreatment,

    /// <summary>Load the trial three to five times.</summary>
    LoadTest,

    /// <summary>Have an approver close the open reports.</summary>
    CloseReports,

    /// <summary>Have an approver sign the card.</summary>
    Approval,

    /// <summary>Nothing: it is approved or obsolete.</summary>
    None,
}

/// <summary>The order of a part's steps, written once for its status and for every command.</summary>
internal static class Progress
{
    public static NextStep NextStepOf(Part part) =>
        part switch
        {
            _ when part.IsObsolete || part.ApprovedRevision == part.Revision => NextStep.None,
            { CoilingPlan: null } => NextStep.Calculation,
            { Verification.Verdict: Verdict.Fail } or { ToleranceCheck.Outcome: ToleranceOutcome.Infeasible } =>
                NextStep.Revision,
            { LatestTrial: null or { HasFailed: true } or { Returned: not null } } => NextStep.TrialCoil,
            { LatestTrial.HeatTreatment: null } => NextStep.HeatTreatment,
            { LatestTrial: { Correction: null } or { LoadTest: not null, LoadResult: null } } => NextStep.Calculation,
            { LatestTrial.LoadTest: null } => NextStep.LoadTest,
            { OpenReports.Count: > 0 } => NextStep.CloseReports,
            _ => NextStep.Approval,
        };

    public static PartStatus StatusOf(Part part) =>
        part.NextStep switch
        {
            NextStep.None => part.IsObsolete ? PartStatus.Obsolete : PartStatus.Approved,
            NextStep.Calculation when part.CoilingPlan is null => PartStatus.Submitted,
            NextStep.TrialCoil => part.LatestTrial is { HasFailed: true }
                ? PartStatus.Nonconforming
                : PartStatus.Verified,
            NextStep.Revision or NextStep.CloseReports => PartStatus.Nonconforming,
            NextStep.Approval => PartStatus.ReadyForApproval,
            _ => PartStatus.InTrial,
        };

    /// <summary>Refuses a step, saying what the part is waiting for instead.</summary>
    public static void OutOfOrder(this FaultList faults, Part part)
    {
        var reports = string.Join(", ", part.OpenReports);
        Text cause = part.NextStep switch
        {
            NextStep.Revision => Translate("the calculations of this revision failed; revise the drawing"),
            NextStep.TrialCoil when part.LatestTrial is { HasFailed: true } => Translate(
                "the latest trial failed; coil a new one"
            ),
            NextStep.TrialCoil when part.LatestTrial is not null => Translate(
                "the card was returned; coil a new trial or revise the drawing"
            ),
            NextStep.TrialCoil => Translate("a trial coil comes first"),
            NextStep.HeatTreatment => Translate("the trial's heat treatment comes first"),
            NextStep.LoadTest => Translate("the trial is heat-treated and awaits its load test"),
            NextStep.CloseReports => Translate($"the trial is complete, and these reports are open: {reports}"),
            NextStep.Approval => Translate("the trial is complete and awaits approval"),
            NextStep.Calculation => Translate("its calculations are under way"),
            _ => Translate("this revision is approved and never changes; revise the drawing"),
        };
        faults.Add(new(RuleCodes.OutOfOrder, null, Translate($"This step is out of order: {cause}.")));
    }
}
