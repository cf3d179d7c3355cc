using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.ControlPlans;

/// <summary>One revision of a control plan.</summary>
/// <param name="Draft">Its latest text.</param>
/// <param name="Authors">Everyone who has drafted it.</param>
/// <param name="Approval">Null while it is a draft.</param>
public sealed record PlanRevision(
    ControlPlanDrafted Draft,
    IReadOnlyList<string> Authors,
    ControlPlanApproved? Approval = null
);

/// <summary>What is inspected on a part's lots, when, with what and on how many springs.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Revisions">Oldest first. Only the last may be a draft.</param>
/// <param name="Updated">The stamp of its last event. An approver signs the version that they saw.</param>
public sealed record ControlPlan(string Id, IReadOnlyList<PlanRevision> Revisions, Stamp Updated)
    : IControlledDocument<ControlPlan>
{
    /// <summary>The revision that new lots are bound to.</summary>
    public PlanRevision? InForce => Revisions.LastOrDefault(revision => revision.Approval is not null);

    /// <summary>The revision that awaits approval.</summary>
    public PlanRevision? Pending => Revisions is [.., { Approval: null } last] ? last : null;

    static Text IControlledDocument<ControlPlan>.HasNoDraft => Translate("The part has no draft of a control plan.");

    static Text IControlledDocument<ControlPlan>.IsOwnDraft =>
        Translate("You drafted this control plan, so another approver must sign it.");

    int IControlledDocument<ControlPlan>.RevisionInForce => InForce?.Draft.Revision ?? 0;

    PendingDraft? IControlledDocument<ControlPlan>.PendingDraft =>
        Pending is null
            ? null
            : new(Pending.Draft.PartNumber, Pending.Draft.Revision, Pending.Authors)
            {
                TestedOnEverySpring = [.. Pending.Draft.Lines.TestedOnEverySpring()],
            };

    static Entry IControlledDocument<ControlPlan>.Approved(PendingDraft draft, Actor approver) =>
        new ControlPlanApproved(draft.Revision, approver.FullName);

    static PartEntry IControlledDocument<ControlPlan>.Noted(PendingDraft draft) =>
        new ControlPlanNoted(draft.PartNumber, draft.Revision)
        {
            TestedOnEverySpring = draft.TestedOnEverySpring is [] ? null : draft.TestedOnEverySpring,
        };

    public static string IdOf(string partNumber) => $"plan/{Identifier.Fold(partNumber)}";

    public static ControlPlan? Fold(ControlPlan? state, Entry entry)
    {
        var revision = entry switch
        {
            ControlPlanDrafted draft => new PlanRevision(
                draft,
                draft.Family?.Authors ?? [.. (state?.Pending?.Authors ?? []).Union([draft.Stamp.By])]
            ),
            ControlPlanApproved approval when state?.Pending is { } pending => pending with { Approval = approval },
            _ => null,
        };
        var approved = state?.Revisions.Where(earlier => earlier.Approval is not null) ?? [];
        return revision is null ? state : new(entry.Stamp.Stream, [.. approved, revision], entry.Stamp);
    }
}
