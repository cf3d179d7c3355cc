using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Adds a coil of another wire lot while a lot is being made. From then on any spring in its stock may be of that wire.
/// </summary>
/// <param name="WireLot">The lot of wire. An unknown one is registered, without a certificate.</param>
public sealed record AddWire(string WireLot) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Making;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var wires = await context.LoadOrRegisterWiresAsync([WireLot]);
        var rules = (await work.LoadSettingsAsync()).Rules;
        return await context.WriteToLotAsync(this, async history =>
            Decide(history.Lot, wires, await work.LoadCardAsync(history.Lot), rules)
        );
    }

    internal EventsOrFaults Decide(Lot lot, IReadOnlyList<WireLot> wires, CardContent card, PlantRules rules)
    {
        var faults = new FaultList();
        Identifier.Validate("wireLot", WireLot, faults);
        faults.AddRange(LotChangeRule.EmptyStock(lot));
        faults.AddRange(wires.SelectMany(wire => LotOpeningRule.UnusableWire(wire, card, rules)));
        foreach (var wire in wires.Where(wire => lot.OwnWireLots.Any(own => LotWireFold.IsSame(own, wire.Number))))
        {
            faults.Add(InputCodes.Duplicate, "wireLot", Translate($"wire lot {wire.Number} is in this lot already"));
        }

        if (LotChangeRule.HasStock(lot) && (lot.Release is not null || lot.Shipments is [_, ..]))
        {
            var cause = Translate(
                $"Lot {lot.Number} is finished. If a coil was forgotten, correct the lot's wire lots."
            );
            faults.Add(Refusals.OutOfOrder(cause));
        }

        return faults.OrElse([.. wires.Select(wire => new WireAdded(wire.Number))]);
    }
}
