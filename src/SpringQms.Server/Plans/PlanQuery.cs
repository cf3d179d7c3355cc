using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Calculations.Sampling;
using SpringQms.Quality.ControlPlans;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Plans;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PlanQuery
{
    /// <summary>A single sampling plan of MIL-STD-105E.</summary>
    /// <param name="lotSize">The number of springs in the lot.</param>
    /// <param name="aql">One of the standard's acceptable quality levels.</param>
    /// <param name="level">The inspection level.</param>
    /// <param name="severity">The table.</param>
    public SamplingPlan? GetSamplingPlan(
        int lotSize,
        double aql,
        InspectionLevel level = InspectionLevel.II,
        InspectionSeverity severity = InspectionSeverity.Normal
    ) => SamplingPlan.For(lotSize, aql, level, severity).OrErrors();

    /// <summary>The control plans with a draft that awaits approval.</summary>
    [UsePaging]
    public Task<Connection<ControlPlan>> GetPendingControlPlansAsync(IResolverContext context, IQuerySession session) =>
        context.PageAsync(slice => session.PendingPlansAsync(slice, context.RequestAborted), plan => plan.Id);
}
