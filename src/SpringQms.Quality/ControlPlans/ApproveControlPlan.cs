using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.ControlPlans;

/// <summary>Brings the draft of a part's control plan into force, for the lots that are opened from now on.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Version">The plan's version that the approver saw.</param>
public sealed record ApproveControlPlan(string PartNumber, int Version) : Command<ControlPlan>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override string IdOf(ControlPlan result) => result.Id;

    internal override async Task<Result<ControlPlan>> RunAsync(CommandContext request)
    {
        var (work, actor, author, faults) = request;
        var part = await PartWriter.OpenAsync(work, Part.IdOf(PartNumber));
        var stream = await work.OpenAsync(ControlPlan.IdOf(PartNumber));
        var plan = stream.Entries.Fold<ControlPlan>();
        faults.AddRange(PlanApprovalRule.Obstacles(plan, actor));
        faults.AddRange(plan is null ? [] : Refusals.Stale(Version, plan.Updated));
        if (plan?.Pending?.Draft is not { } draft || faults.Count > 0)
        {
            return faults;
        }

        var approved = stream.Append(new ControlPlanApproved(draft.Revision, actor.FullName), author);
        part.Append(new ControlPlanNoted(draft.PartNumber, draft.Revision), author);
        return ControlPlan.Fold(plan, approved)!;
    }
}
