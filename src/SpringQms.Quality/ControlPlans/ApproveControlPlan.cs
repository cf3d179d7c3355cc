using SpringQms.Quality.Parts;

namespace SpringQms.Quality.ControlPlans;

/// <summary>Brings the draft of a part's control plan into force, for the lots that are opened from now on.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Version">The plan's version that the approver saw.</param>
public sealed record ApproveControlPlan(string PartNumber, int Version) : Command<ControlPlan>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override Task<Result<ControlPlan>> HandleAsync(CommandContext context) =>
        context.ApproveAsync<ControlPlan>(PartNumber, Version, (plan, _) =>
            PlanApprovalRule.Obstacles(plan, context.Actor)
        );
}
