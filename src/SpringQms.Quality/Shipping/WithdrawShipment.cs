using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Shipping;

/// <summary>Withdraws a wrongly entered shipment. Its springs count as in stock again.</summary>
/// <param name="EntryVersion">The shipment's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawShipment(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, async lot =>
            Decide(lot, await context.Work.LoadHistoryAsync(lot), context.Actor)
        );

    internal EventsOrFaults Decide(Lot lot, IReadOnlyList<Entry> history, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (history.FirstOrDefault(entry => entry.Stamp.Version == EntryVersion) is not SpringsShipped shipment)
        {
            faults.Add(Refusals.NoSuchEntry(Translate($"{EntryVersion} is not a shipment of this lot")));
        }
        else if (!ShippingRule.CanWithdraw(lot, shipment, history))
        {
            var cause = Translate("This shipment is withdrawn already, or later entries rest on it.");
            faults.Refuse(RuleCodes.OutOfOrder, cause);
        }
        else
        {
            faults.AddRange(Refusals.AnothersEntry(shipment.Stamp, actor));
        }

        return faults.OrElse(new ShipmentWithdrawn(EntryVersion, Reason));
    }
}
