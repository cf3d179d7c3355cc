using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Orders;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Orders;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class OrderQuery
{
    /// <summary>One line of an order, or null if none has that id.</summary>
    /// <param name="erpId">The ERP's id of it.</param>
    public Task<CustomerOrder?> GetOrderAsync(string erpId, IQuerySession session, CancellationToken cancellation) =>
        session.LoadAsync<CustomerOrder>(CustomerOrder.IdOf(erpId), cancellation);

    /// <summary>The orders that have come in from the ERP, the latest first.</summary>
    /// <param name="search">Any piece of an order's number or id, of its customer, or of its part's number.</param>
    [UsePaging]
    public Task<Connection<CustomerOrder>> GetOrdersAsync(
        string? search,
        IResolverContext context,
        IQuerySession session
    ) => context.PageAsync(slice => session.OrdersAsync(search, slice, context.RequestAborted), order => order.Place);
}
