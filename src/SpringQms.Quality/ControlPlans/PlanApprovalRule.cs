using SpringQms.Quality.Parts;

namespace SpringQms.Quality.ControlPlans;

/// <summary>A plan's draft is approved by someone who had no hand in it.</summary>
public static class PlanApprovalRule
{
    public static IEnumerable<Fault> Obstacles(ControlPlan? plan, Actor signer) =>
        ControlledDocuments.ObstaclesToApproval(plan, signer);
}
