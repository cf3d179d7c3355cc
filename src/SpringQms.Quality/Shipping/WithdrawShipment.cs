using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Shipping;

/// <summary>Withdraws a wrongly entered shipment. Its springs count as in stock again.</summary>
/// <param name="EntryVersion">The shipment's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawShipment(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history, context.Actor));

    internal EventsOrFaults Decide(LotHistory history, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (history.Entries.ElementAtOrDefault(EntryVersion - 1) is not SpringsShipped shipment)
        {
            faults.Add(ShippingRule.NotFound(EntryVersion));
        }
        else if (!history.Lot.Shipments!.Any(standing => standing.Stamp == shipment.Stamp))
        {
            faults.Refuse(RuleCodes.OutOfOrder, Translate("This shipment is withdrawn already."));
        }
        else
        {
            faults.AddRange(Refusals.AnothersEntry(shipment.Stamp, actor));
        }

        return faults.OrElse(new ShipmentWithdrawn(EntryVersion, Reason));
    }
}
