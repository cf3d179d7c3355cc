using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Shipping;

/// <summary>Records a shipment of released springs.</summary>
/// <param name="Quantity">How many.</param>
/// <param name="Customer">Who receives them; the lot's customer unless stated.</param>
/// <param name="Order">The order; for the lot's customer, the lot's unless stated.</param>
/// <param name="Document">The number of the delivery note.</param>
/// <param name="On">When; today unless stated, and not before the release.</param>
public sealed record ShipSprings(
    int Quantity,
    string? Customer = null,
    string? Order = null,
    string? Document = null,
    DateOnly? On = null
) : LotCommand
{
    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        var (work, _, author, faults) = request;
        var lot = writer.Lot;
        var customer = Customer?.Trim() ?? lot.Customer;
        faults.Name("customer", customer ?? "");
        faults.Name("order", Order);
        faults.Name("document", Document);
        faults.AddRange(ShippingRule.Obstacles(await writer.EvidenceAsync(), Quantity));
        if (faults.Count > 0)
        {
            return;
        }

        // A plant's own date may be a day away from the server's.
        var release = lot.Release!.Stamp;
        if (On > work.Today.AddDays(1) || On < DateOnly.FromDateTime(release.At.UtcDateTime).AddDays(-1))
        {
            faults.Add(InputCodes.OutOfRange, "on", Translate("must be neither in the future nor before the release"));
            return;
        }

        var order = Order?.Trim() ?? (customer == lot.Customer ? lot.Order : null);
        await writer.AppendAsync(
            new SpringsShipped(Quantity, customer!, On ?? work.Today, order, Document?.Trim(), release.Version),
            author
        );
    }
}
