using Marten;
using Marten.Linq.MatchesSql;

namespace SpringQms.Quality.ControlPlans;

public static class PlanQueries
{
    internal const string IsPending = "d.data -> 'revisions' -> -1 -> 'approval' is null";

    /// <summary>In the order of their parts' numbers; a slice's key is the plan's id.</summary>
    public static Task<Page<ControlPlan>> PendingPlansAsync(
        this IQuerySession session,
        Slice slice,
        CancellationToken cancellation
    ) => session.Query<ControlPlan>().Where(plan => plan.MatchesSql(IsPending)).ByIdAsync(slice, cancellation);
}
