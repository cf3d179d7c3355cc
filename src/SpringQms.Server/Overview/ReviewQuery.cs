using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Review;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Overview;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class ReviewQuery
{
    /// <summary>Complaints, response times, yield, scrap, suppliers, and overdue actions and tests.</summary>
    /// <param name="from">The period's first day, in the plant's time.</param>
    /// <param name="to">Its last day.</param>
    [Costly]
    public async Task<ManagementReview?> GetManagementReviewAsync(
        DateOnly from,
        DateOnly to,
        IQuerySession session,
        [Service] TimeProvider clock,
        CancellationToken cancellation
    ) => (await session.ManagementReviewAsync(from, to, clock.GetUtcNow(), cancellation)).OrErrors();

    /// <summary>The shipments that the parts per million of a period count, oldest first.</summary>
    /// <param name="from">The period's first day.</param>
    /// <param name="to">Its last day.</param>
    /// <param name="customer">Any spelling of one customer; all customers unless given.</param>
    [UsePaging]
    public async Task<Connection<CountedShipment>> GetCountedShipmentsAsync(
        DateOnly from,
        DateOnly to,
        string? customer,
        IResolverContext context,
        IQuerySession session
    )
    {
        var shipments = await session.CountedShipmentsAsync(from, to, customer, context.RequestAborted);
        return shipments.ToConnection(context, shipment => shipment.Key);
    }
}
