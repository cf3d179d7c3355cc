namespace SpringQms.Quality.Lots;

/// <summary>Scraps a lot's stock, or some of it, for good. Its open reports still have to be closed.</summary>
/// <param name="Reason">Why.</param>
public sealed record ScrapLot(string Reason) : LotCommand
{
    /// <summary>How many springs; unless stated, all that are in the place, or all the stock.</summary>
    public int? Quantity { get; init; }

    /// <summary>The place that they are taken from; unless stated, those that are furthest on are taken.</summary>
    public Whereabouts? From { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) => context.WriteToLotAsync(this, Decide);

    internal EventsOrFaults Decide(LotHistory history)
    {
        var there = From is null ? history.Lot.InStock : LedgerRule.AtHand(history.Stock, From);
        var isAll = From is null && (Quantity ?? there) == there;
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(
            LotChangeRule.HasStock(history.Lot)
                ? LedgerRule.Beyond(there, Quantity ?? there, history)
                : LotChangeRule.EmptyStock(history.Lot)
        );
        return faults.OrElse(new LotScrapped(Reason) { Quantity = isAll ? null : Quantity ?? there, From = From });
    }
}
