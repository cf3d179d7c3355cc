using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Orders;

/// <summary>Opens a lot with the part, the customer and the number of an order.</summary>
/// <param name="ErpId">The ERP's id of the order.</param>
/// <param name="Lot">The new lot's number, unique in the plant.</param>
/// <param name="WireLot">The lot of wire. An unknown one is registered, without a certificate.</param>
public sealed record OpenLotForOrder(string ErpId, string Lot, string WireLot) : Command<Lot>
{
    /// <summary>The number of springs; what is still to make, unless stated. It may be more than that.</summary>
    public int? Quantity { get; init; }

    /// <summary>The machine that makes it.</summary>
    public string? Machine { get; init; }

    /// <summary>The other lots of wire that it is coiled from.</summary>
    public IReadOnlyList<string>? MoreWireLots { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => new OpenLot("", "", "", 0).AllowedRoles;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        // Under the orders' lock, two people cannot both open what is still to make.
        var work = context.Work;
        if ((await work.OpenOrderAsync(ErpId)).Entries.Fold<CustomerOrder>() is not { } order)
        {
            return Refusals.NotFound("erpId", Translate("order", context: "what was not found"), ErpId);
        }

        var opening = Decide(order, await work.Session.ProgressOfAsync(order, work.Cancellation));
        return opening.Value is { } command ? await command.HandleAsync(context) : new(opening.Faults);
    }

    internal Result<OpenLot> Decide(CustomerOrder order, OrderProgress progress)
    {
        if (order.Details.IsCancelled)
        {
            return Refusals.OutOfOrder(
                Translate($"Order {order.Reference} is cancelled, so no lot can be opened for it.")
            );
        }

        if (Quantity is null && progress.ToMake == 0)
        {
            var cause = Translate(
                $"nothing is left to make for order {order.Reference}; state a quantity to make more"
            );
            return new Fault(InputCodes.Required, "quantity", cause);
        }

        return new OpenLot(order.Details.PartNumber, Lot, WireLot, Quantity ?? progress.ToMake, Machine)
        {
            Customer = order.Details.Customer,
            Order = order.Reference,
            MoreWireLots = MoreWireLots,
        };
    }
}
