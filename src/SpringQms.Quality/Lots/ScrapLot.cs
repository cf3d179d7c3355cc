namespace SpringQms.Quality.Lots;

/// <summary>Scraps all that is in stock of a lot, for good. Its open reports still have to be closed.</summary>
/// <param name="Reason">Why.</param>
public sealed record ScrapLot(string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) => context.WriteToLotAsync(this, Decide);

    internal EventsOrFaults Decide(Lot lot)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(LotChangeRule.EmptyStock(lot));
        return faults.OrElse(new LotScrapped(Reason));
    }
}
