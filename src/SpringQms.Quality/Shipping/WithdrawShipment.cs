using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Shipping;

/// <summary>Withdraws a wrongly entered shipment. Its springs count as in stock again.</summary>
/// <param name="EntryVersion">The shipment's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawShipment(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        var (_, actor, author, faults) = request;
        faults.Reason(Reason);
        if (writer.Entries.ElementAtOrDefault(EntryVersion - 1) is not SpringsShipped shipment)
        {
            faults.Add(RuleCodes.NotFound, "entryVersion", Translate($"{EntryVersion} is not a shipment of this lot"));
        }
        else if (!ShippingRule.CanWithdraw(writer.Lot, shipment, writer.Entries))
        {
            faults.Refuse(
                RuleCodes.OutOfOrder,
                Translate("This shipment is withdrawn already, or later entries rest on it.")
            );
        }
        else
        {
            faults.AddRange(Refusals.AnothersEntry(shipment.Stamp, actor));
        }

        if (faults.Count == 0)
        {
            await writer.AppendAsync(new ShipmentWithdrawn(EntryVersion, Reason), author);
        }
    }
}
