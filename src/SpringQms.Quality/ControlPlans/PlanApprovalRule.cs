using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.ControlPlans;

/// <summary>A plan's draft is approved by someone who had no hand in it.</summary>
public static class PlanApprovalRule
{
    public static IEnumerable<Fault> Obstacles(ControlPlan? plan, Actor signer) =>
        ControlledDocuments.ObstaclesToApproval(plan, signer);
}
