using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Parts;

/// <summary>The order of a part's steps, written once for its status and for every command.</summary>
internal static class Progress
{
    public static NextStep NextStepOf(Part part) =>
        part switch
        {
            _ when part.IsObsolete || part.ApprovedRevision == part.Revision => NextStep.None,
            { CoilingPlan: null } => NextStep.Calculation,
            _ when part.WithdrawnRevision == part.Revision => NextStep.Revision,
            { IsCalculated: false } => StepAfterProof(part),
            { TrialWaiver: not null } when !VoidTrialRule.IsNotedOn(part) => StepAfterProof(part),
            { HasFailedCalculation: true, Objection: null } => NextStep.Revision,
            { LatestTrial: null or { HasFailed: true } or { Returned: not null } } => NextStep.TrialCoil,
            { LatestTrial.HeatTreatment: null } => NextStep.HeatTreatment,
            { LatestTrial: { Correction: null } or { LoadTest: not null, LoadResult: null } } => NextStep.Calculation,
            { LatestTrial.LoadTest: null } => NextStep.LoadTest,
            _ when VoidTrialRule.IsNotedOn(part) => NextStep.TrialCoil,
            _ => StepAfterProof(part),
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

    /// <summary>The refusal of a step, which says what the part is waiting for instead.</summary>
    public static Fault OutOfOrder(Part part) =>
        Refusals.OutOfOrder(Translate($"This cannot be done now: {AwaitedBy(part)}."));

    private static NextStep StepAfterProof(Part part) =>
        part.OpenReports is [] ? NextStep.Approval : NextStep.CloseReports;

    private static Text AwaitedBy(Part part) =>
        part.NextStep switch
        {
            NextStep.Revision when part.WithdrawnRevision == part.Revision => Translate(
                "the adoption of this revision was withdrawn; submit the drawing as a new revision"
            ),
            NextStep.Revision => Translate(
                "the calculations of this revision failed; revise the drawing, or contest the calculation"
            ),
            NextStep.Approval or NextStep.CloseReports when !part.IsCalculated => Translate(
                "a part without a calculation has no trial; sign its card, or raise a report to hold it back"
            ),
            NextStep.Approval or NextStep.CloseReports when part.TrialWaiver is not null => Translate(
                "this revision needs no trial, and awaits an approver"
            ),
            NextStep.TrialCoil when part.LatestTrial is { HasFailed: true } => Translate(
                "the latest trial failed; coil a new one"
            ),
            NextStep.TrialCoil when VoidTrialRule.IsNotedOn(part) => Translate(
                "the latest trial is invalid; coil a new one"
            ),
            NextStep.TrialCoil when part.LatestTrial is not null => Translate(
                "the card was returned; coil a new trial or revise the drawing"
            ),
            NextStep.TrialCoil => Translate("record the coiling of a trial first"),
            NextStep.HeatTreatment => Translate("record the trial's heat treatment first"),
            NextStep.LoadTest => Translate("the trial is heat-treated and awaits its load test"),
            NextStep.CloseReports => Translate(
                $"the trial is complete, and these reports are open: {string.Join(", ", part.OpenReports)}"
            ),
            NextStep.Approval => Translate("the trial is complete and awaits approval"),
            NextStep.Calculation => Translate("the part's calculation is not finished yet"),
            _ => Translate("this revision is approved and cannot be changed; revise the drawing"),
        };
}
