using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Transfers;

/// <summary>
/// Splits springs off into a new lot, to send them ahead or to keep them apart. They keep the evidence that is true of
/// them and the reports that hold them. The new lot needs a release of its own. The answer is the new lot.
/// </summary>
/// <param name="NewLot">The new lot's number, unique in the plant.</param>
/// <param name="Quantity">How many springs it takes.</param>
public sealed record SplitLot(string NewLot, int Quantity) : LotCommand
{
    /// <summary>The place that they are taken from; unless stated, those that are furthest on are taken.</summary>
    public Whereabouts? From { get; init; }

    /// <summary>Why.</summary>
    public string? Reason { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var opened = await context.Work.OpenLotAsync(Lot);
        if (opened.Value is not { } parent)
        {
            return new(opened.Faults);
        }

        var stream = await context.Work.OpenAsync(Lots.Lot.IdOf(NewLot));
        var decided = Decide(await parent.LoadHistoryAsync(), isNumberTaken: stream.Version > 0);
        if (decided.UnlessChanged(parent.Entries, Version) is { IsRefused: true } refused)
        {
            return new(refused.Faults);
        }

        var split = await parent.AppendAsync(decided.Events[0], context.Author);
        var child = new LotWriter(context.Work, stream);
        await child.AppendAsync(OpeningOf(parent.Lot), context.Author);
        await parent.ReviewAsync(split.Stamp);
        return child.Lot;
    }

    internal EventsOrFaults Decide(LotHistory history, bool isNumberTaken)
    {
        var lot = history.Lot;
        var faults = new FaultList();
        Identifier.Validate("newLot", NewLot, faults);
        faults.Reason(Reason, required: false);
        faults.AddRange(LotOpeningRule.TakenNumber(isNumberTaken, "newLot"));

        // A split leaves at least one spring in the lot, in stock or shipped.
        var most = Math.Min(
            From?.Place == LotPlace.Subcontractor ? 0 : LedgerRule.AtHand(history.Stock, From),
            lot.Quantity - 1
        );
        faults.AddRange(
            LotChangeRule.HasStock(lot) ? LedgerRule.Beyond(most, Quantity, history) : LotChangeRule.EmptyStock(lot)
        );
        return faults.OrElse(new LotSplit(NewLot.Trim(), Quantity, From, Reason));
    }

    /// <param name="parent">The lot whose last event is the split.</param>
    internal LotOpened OpeningOf(Lot parent) =>
        parent.Opening with
        {
            Stamp = Stamp.None,
            Number = NewLot.Trim(),
            Quantity = Quantity,
            SplitFrom = new(parent.Number, parent.Updated.Version),
            Plan = parent.Opening.Plan is { } plan
                ? plan with
                {
                    Samples = [.. plan.Samples.Select(one => one.For(Quantity))],
                }
                : null,
            WireLot = parent.WireLot,
            MoreWireLots = null,
            Machine = null,
            Customer = parent.Customer,
            Order = parent.Order,
        };
}
