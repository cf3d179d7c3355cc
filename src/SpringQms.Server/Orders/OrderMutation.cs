using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Orders;
using SpringQms.Server.Lots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Orders;

/// <summary>The answer to a command on an order.</summary>
/// <param name="Order">The order after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record OrderPayload(CustomerOrder? Order, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class OrderMutation
{
    /// <summary>
    /// Records, changes or cancels one line of an order. Repeating it changes nothing. For a TECHNOLOGIST, an
    /// INSPECTOR, an APPROVER or a QUALITY_MANAGER. importFirstDay takes a spreadsheet of orders.
    /// </summary>
    public Task<OrderPayload> RecordOrderAsync(RecordOrder input, IResolverContext context) =>
        context.ExecuteAsync(input, (order, errors) => new OrderPayload(order, errors));

    /// <summary>
    /// Opens a lot with the part, the customer and the number of an order. For whoever may open a lot.
    /// </summary>
    public Task<LotPayload> OpenLotForOrderAsync(OpenLotForOrder input, IResolverContext context) =>
        context.ExecuteAsync(input, (lot, errors) => new LotPayload(lot, errors));
}
