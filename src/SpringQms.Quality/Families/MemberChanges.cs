using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Families;

/// <summary>What an approver must look at before a member's route or plan in force is replaced.</summary>
internal static class MemberChanges
{
    public static IEnumerable<Text> Of(MemberReview filled, RouteDrafted? route, ControlPlanDrafted? plan) =>
        [
            .. filled.Route is null || route is null ? [] : OfRoute(route, filled.Route),
            .. filled.Plan is null || plan is null ? [] : OfPlan(plan, filled.Plan),
        ];

    private static IEnumerable<Text> OfRoute(RouteDrafted before, RouteDrafted after)
    {
        if (before.Family is null)
        {
            yield return Translate("The family's route takes the place of the part's own.");
        }

        if (before.CardRevision != after.CardRevision)
        {
            yield return Translate($"The part has a new card, of revision {after.CardRevision}.");
        }

        foreach (var change in RouteChanges.Between(before.Operations, after.Operations))
        {
            yield return change;
        }
    }

    private static IEnumerable<Text> OfPlan(ControlPlanDrafted before, ControlPlanDrafted after)
    {
        if (before.Family is null)
        {
            yield return Translate("The family's control plan takes the place of the part's own.");
        }

        foreach (var change in PlanChanges.Between(before, after))
        {
            yield return change;
        }
    }
}
