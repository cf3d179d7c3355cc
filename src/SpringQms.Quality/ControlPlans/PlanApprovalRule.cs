using SpringQms.Calculations.Input;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.ControlPlans;

/// <summary>A plan's draft is approved by someone who had no hand in it.</summary>
public static class PlanApprovalRule
{
    public static IEnumerable<Fault> Obstacles(ControlPlan? plan, Actor signer)
    {
        if (plan?.Pending is not { } draft)
        {
            yield return new(RuleCodes.OutOfOrder, null, Translate("The part has no draft of a control plan."));
        }
        else if (draft.Authors.Contains(signer.Name))
        {
            yield return new(RuleCodes.OwnWork, null, Translate("Whoever drafted a control plan cannot approve it."));
        }
    }
}
