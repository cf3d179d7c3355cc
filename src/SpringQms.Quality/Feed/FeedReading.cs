using System.Text.Json;
using Marten;
using Npgsql;
using SpringQms.Quality.Orders;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Feed;

internal static class FeedReading
{
    /// <summary>The published changes with these places, in their order, with the ERP's ids as known today.</summary>
    public static async Task<List<LotChange>> ChangesAtAsync(
        this IQuerySession session,
        IEnumerable<long> sequences,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(
            $"select sequence, data from {FeedPublisher.Changes} where sequence = any($1) order by sequence"
        );
        command.Parameters.Add(RawSql.Value(sequences.ToArray()));
        List<LotChange> changes = [];
        await using (var rows = await session.ExecuteReaderAsync(command, cancellation))
        {
            while (await rows.ReadAsync(cancellation))
            {
                var change = JsonSerializer.Deserialize<LotChange>(rows.GetString(1), Json.Stored)!;
                changes.Add(change with { Sequence = rows.GetInt64(0) });
            }
        }

        return changes is [] ? changes : await WithErpIdsAsync(session, changes, cancellation);
    }

    public static async Task<long> LastSequenceAsync(this IQuerySession session, CancellationToken cancellation) =>
        (await session.QueryAsync<long>($"select {FeedPublisher.LastSequence}", cancellation))[0];

    /// <summary>The places from one to another, both included.</summary>
    public static IEnumerable<long> Places(long first, long last)
    {
        for (var place = first; place <= last; place++)
        {
            yield return place;
        }
    }

    private static async Task<List<LotChange>> WithErpIdsAsync(
        IQuerySession session,
        List<LotChange> changes,
        CancellationToken cancellation
    )
    {
        List<string> keys = [.. changes.Where(change => change.Order is not null).Select(OrderKeyOf).Distinct()];
        var orders = await session.OrdersByKeyAsync(keys, cancellation);
        var customers = await session.CustomersAsync(cancellation);
        return changes.ConvertAll(change =>
        {
            var order = orders.GetValueOrDefault(OrderKeyOf(change));
            var isOrdersCustomer = order is not null && customers.AreOne(order.Details.Customer, change.Customer ?? "");
            var ofOrder = isOrdersCustomer ? order!.Details.CustomerId : null;
            return change with
            {
                OrderId = order?.ErpId,
                ItemId = order?.Details.ItemId,
                CustomerId = ofOrder ?? customers.Find(change.Customer)?.Details.ErpId,
            };
        });
    }

    private static string OrderKeyOf(LotChange change) =>
        CustomerOrder.KeyOf(Part.IdOf(change.PartNumber), change.Order ?? "");
}
