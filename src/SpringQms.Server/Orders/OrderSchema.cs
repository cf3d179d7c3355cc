using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Orders;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Orders;

internal static class OrderSchema
{
    public static IRequestExecutorBuilder AddOrders(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<CustomerOrder>(type =>
            {
                type.Ignore(order => order.PartId).Ignore(order => order.Keys);
                type.Ignore(order => order.Place).Ignore(order => order.SearchText);
            })
            .AddObjectType<OrderPayload>()
            .AddTypeExtension<OrderQuery>()
            .AddTypeExtension<OrderMutation>()
            .AddTypeExtension<OrderFields>()
            .AddDataLoader<OrderProgressLoader>()
            .AddVersion<CustomerOrder>(order => order.Updated)
            .AddHistory<CustomerOrder>(order => order.Updated);
}
