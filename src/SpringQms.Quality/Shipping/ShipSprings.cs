using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Shipping;

/// <summary>Records a shipment of released springs.</summary>
/// <param name="Quantity">How many.</param>
/// <param name="Customer">Who receives them; the lot's customer unless stated.</param>
/// <param name="Order">The order; for the lot's customer, the lot's unless stated.</param>
/// <param name="Document">The number of the delivery note.</param>
/// <param name="On">When; the plant's today unless stated, and not before the release.</param>
public sealed record ShipSprings(
    int Quantity,
    string? Customer = null,
    string? Order = null,
    string? Document = null,
    DateOnly? On = null
) : LotCommand
{
    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var calendar = await work.LoadCalendarAsync();
        var customers =
            Customer is null || Order is not null ? null : await work.Session.CustomersAsync(work.Cancellation);
        await work.ShareSourcesAsync(Lot);
        return await context.WriteToLotAsync(this, history => Decide(history.Evidence, calendar, customers));
    }

    /// <param name="customers">They tell whether a stated customer is the lot's, and so has its order.</param>
    internal EventsOrFaults Decide(LotEvidence evidence, PlantCalendar calendar, PartnerDirectory? customers = null)
    {
        var lot = evidence.Lot;
        var customer = Customer?.Trim() ?? lot.Customer;
        var faults = new FaultList();
        faults.Name("customer", customer ?? "");
        faults.Name("order", Order);
        faults.Name("document", Document);
        faults.AddRange(ShippingRule.Obstacles(evidence, Quantity));
        if (faults.Count > 0)
        {
            return faults;
        }

        var release = lot.Release!.Stamp;
        faults.AddRange(ShippingRule.WrongDay(On, release, calendar));
        var isLotsCustomer = lot.Customer is { } own && (customers?.AreOne(customer!, own) ?? customer == own);
        var order = Order?.Trim() ?? (isLotsCustomer ? lot.Order : null);
        var shipped = new SpringsShipped(
            Quantity,
            customer!,
            On ?? calendar.Today,
            order,
            Document?.Trim(),
            release.Version
        );
        faults.AddRange(evidence.Permits.SelectMany(permit => permit.ObstaclesTo(shipped, Quantity)));
        return faults.OrElse(shipped);
    }
}
