using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Orders;

namespace SpringQms.Server.Orders;

[ExtendObjectType<CustomerOrder>]
internal sealed class OrderFields
{
    /// <summary>Its lots, its shipments, and what is still to make.</summary>
    public async Task<OrderProgress> GetProgressAsync(
        [Parent] CustomerOrder order,
        OrderProgressLoader loader,
        CancellationToken cancellation
    ) => await loader.LoadRequiredAsync(order.Id, cancellation);
}

internal sealed class OrderProgressLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, OrderProgress>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, OrderProgress>> LoadBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        var orders = await session.LoadManyAsync<CustomerOrder>(cancellationToken, keys);
        return await session.ProgressOfAsync(orders, cancellationToken);
    }
}
