using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Orders;

public static class OrderQueries
{
    /// <summary>The latest first. A slice's keys are the orders' <see cref="CustomerOrder.Place"/>.</summary>
    /// <param name="search">Any piece of the order's number or id, of its customer, or of its part's number.</param>
    public static Task<Page<CustomerOrder>> OrdersAsync(
        this IQuerySession session,
        string? search,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var piece = Identifier.Fold(search ?? "");
        var found = session
            .Query<CustomerOrder>()
            .Where(order => order.MatchesSql("strpos(d.search_text, ?) > 0", piece));
        var after = slice.After ?? "9";
        return found.ToPageAsync(
            rest => rest.Where(order => order.MatchesSql("d.place < ?", after)).OrderBySql("d.place desc"),
            slice,
            cancellation
        );
    }

    /// <summary>The order that a lot is made to; null if its text names none that has come in from the ERP.</summary>
    public static async Task<CustomerOrder?> OrderOfAsync(
        this IQuerySession session,
        Lot lot,
        CancellationToken cancellation
    ) =>
        lot.Order is { } reference
            ? (
                await session.OrdersByKeyAsync([CustomerOrder.KeyOf(lot.PartId, reference)], cancellation)
            ).Values.FirstOrDefault()
            : null;

    /// <summary>The progress of each order, by the key of its stream.</summary>
    public static async Task<Dictionary<string, OrderProgress>> ProgressOfAsync(
        this IQuerySession session,
        IReadOnlyList<CustomerOrder> orders,
        CancellationToken cancellation
    )
    {
        const string namesAny = $"""
            ({LotQueries.References}) @> any(array(select to_jsonb(one) from unnest(?::text[]) one))
            and d.part_id = any(?::varchar[])
            """;
        List<string> references = [.. orders.SelectMany(order => order.References).Distinct()];
        List<string> parts = [.. orders.Select(order => order.PartId).Distinct()];
        var lots = await session
            .Query<Lot>()
            .Where(lot => lot.MatchesSql(namesAny, references, parts))
            .ToListAsync(cancellation);
        return orders
            .DistinctBy(order => order.Id)
            .ToDictionary(order => order.Id, order => OrderProgress.Of(order, lots));
    }

    public static async Task<OrderProgress> ProgressOfAsync(
        this IQuerySession session,
        CustomerOrder order,
        CancellationToken cancellation
    ) => (await session.ProgressOfAsync([order], cancellation))[order.Id];

    /// <summary>The orders that have any of these <see cref="CustomerOrder.Keys"/>, under each of their keys.</summary>
    internal static async Task<Dictionary<string, CustomerOrder>> OrdersByKeyAsync(
        this IQuerySession session,
        List<string> keys,
        CancellationToken cancellation
    )
    {
        var query = session.Query<CustomerOrder>().Where(order => order.MatchesSql("d.keys && ?::varchar[]", keys));
        var orders = keys is [] ? [] : await query.ToListAsync(cancellation);
        return orders.SelectMany(order => order.Keys.Select(key => (key, order))).ToDictionary();
    }

    /// <summary>Locks all orders, and reads this one's events.</summary>
    internal static async Task<OpenStream> OpenOrderAsync(this UnitOfWork work, string erpId)
    {
        await work.LockAsync(CustomerOrder.Lock);
        return await work.OpenGuardedAsync(CustomerOrder.IdOf(erpId));
    }
}
