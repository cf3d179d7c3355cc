using System.Data;
using Marten;
using Npgsql;
using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Review;

/// <summary>A shipment, as corrected, that counts among the springs shipped in a period.</summary>
/// <param name="Lot">Its lot's number.</param>
/// <param name="Version">Its version in the lot's history.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Customer">The customer, as it was typed.</param>
/// <param name="On">The day on which it left.</param>
/// <param name="Document">The number of its delivery note.</param>
/// <param name="Quantity">Its springs, with any that came back.</param>
public sealed record CountedShipment(
    string Lot,
    int Version,
    string PartNumber,
    string Customer,
    DateOnly On,
    string? Document,
    int Quantity
)
{
    /// <summary>Its lot and its version, which no other shipment has.</summary>
    public string Key => $"{Lot}@{Version}";
}

public static class CountedShipmentQueries
{
    // No shipment is dated more than a day ahead of its entry, and no time zone is more than a day ahead of UTC. So
    // the events' index of time rules out the earlier years, and the lots' rows then say what stands today.
    private const string Shipments = """
        select opening ->> 'number' lot, (stamp ->> 'version')::int "version", opening ->> 'partNumber' part_number,
            customer, "on", document, quantity
        from mt_doc_lot d, jsonb_to_record(d.data) lot (opening jsonb, shipments jsonb),
            jsonb_to_recordset(shipments) shipment (stamp jsonb, customer text, "on" date, document text, quantity int)
        where "on" between $1 and $2 and d.id = any(array(
            select stream_id from mt_events
            where timestamp >= ($1 - 3)::timestamptz and type in ('SpringsShipped', 'ShipmentCorrected')
                and (coalesce(data -> 'shipment', data) ->> 'on')::date between $1 and $2))
        """;

    /// <summary>The shipments that left from the first day to the last, oldest first.</summary>
    /// <param name="customer">Any spelling of one customer; null for all.</param>
    public static async Task<IReadOnlyList<CountedShipment>> CountedShipmentsAsync(
        this IQuerySession session,
        DateOnly first,
        DateOnly last,
        string? customer,
        CancellationToken cancellation
    )
    {
        var customers = await session.CustomersAsync(cancellation);
        await using var connection = await session.DocumentStore.ConnectAsync(cancellation);
        return await connection
            .RowsAsync(Shipments, [RawSql.Value(first), RawSql.Value(last)], cancellation)
            .Select(ShipmentIn)
            .Where(shipment => customer is null || customers.AreOne(shipment.Customer, customer))
            .OrderBy(shipment => shipment.On)
            .ThenBy(shipment => shipment.Lot, StringComparer.Ordinal)
            .ThenBy(shipment => shipment.Version)
            .ToListAsync(cancellation);
    }

    private static CountedShipment ShipmentIn(NpgsqlDataReader row) =>
        new(
            row.GetString("lot"),
            row.GetInt32("version"),
            row.GetString("part_number"),
            row.GetString("customer"),
            row.GetFieldValue<DateOnly>("on"),
            row.IsDBNull("document") ? null : row.GetString("document"),
            row.GetInt32("quantity")
        );
}
