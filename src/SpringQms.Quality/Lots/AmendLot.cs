using SpringQms.Calculations.Drawings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Corrects a lot's mistyped particulars or its quantity; those that are not given stay. With other wire, or with more
/// springs, the lot must be released again.
/// </summary>
/// <param name="Reason">What was wrong.</param>
/// <param name="WireLot">The right first lot of wire. An unknown one is registered, without a certificate.</param>
/// <param name="Machine">The right machine.</param>
/// <param name="Customer">The right customer.</param>
/// <param name="Order">The right order.</param>
public sealed record AmendLot(
    string Reason,
    string? WireLot = null,
    string? Machine = null,
    string? Customer = null,
    string? Order = null
) : LotCommand
{
    /// <summary>All the other lots of wire that were coiled in it. An empty list says that there were none.</summary>
    public IReadOnlyList<string>? MoreWireLots { get; init; }

    /// <summary>
    /// The springs that were made in the lot or are to be, with those since scrapped, shipped or split off. For a lot
    /// that was split off, the springs that it took from its parent.
    /// </summary>
    public int? Quantity { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Reporting;

    /// <summary>The figure of a lot that <see cref="Quantity"/> corrects.</summary>
    public static int CountOf(Lot lot) => lot.SplitFrom is null ? lot.BegunWith : lot.Transfers![0].Quantity;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var wires = await context.LoadOrRegisterWiresAsync(WireNames.Given(WireLot, MoreWireLots));
        var opened = await context.Work.OpenLotAsync(Lot);
        if (opened.Value is not { } writer)
        {
            return new(opened.Faults);
        }

        if (OperatorRule.OfAmendment(writer.Lot, context.Actor).FirstOrDefault() is { } forbidden)
        {
            return forbidden;
        }

        var before = await writer.LoadHistoryAsync();
        var decided = Decide(before.Lot, wires).UnlessChanged(writer.Entries, Version);
        if (decided.IsRefused || OnParent(before.Lot) is not { } corrected)
        {
            return await writer.WriteAsync(decided, context.Author);
        }

        var parent = (await LotWriter.OpenAsync(context.Work, before.Lot.SplitFrom!.Lot))!;
        var split = parent.Entries[corrected.EntryVersion - 1].Stamp;
        var losing = corrected.Quantity > corrected.Was ? parent : writer;
        var holds = await losing.HoldsOfStockAsync();
        if (CorrectionRule.OutOfReport(split, holds, context.Actor).ToList() is [_, ..] refusals)
        {
            return new(refusals);
        }

        var check = await LedgerCheck.BeginAsync(writer, parent);

        // The two lots must agree on the count before either ledger is worked out again.
        await writer.AppendAsync(decided.Events[0], context.Author);
        var cause = await parent.AppendAsync(corrected, context.Author);
        if (await check.ShortfallsAsync() is [_, ..] shortfalls)
        {
            return new(shortfalls);
        }

        await parent.ReviewAsync(cause.Stamp, isOfPast: true);
        return writer.Lot;
    }

    /// <summary>The quantity of a lot that was split off is also the quantity that left its parent.</summary>
    internal SplitCorrected? OnParent(Lot lot) =>
        lot.SplitFrom is { } origin && Quantity is { } right && right != CountOf(lot)
            ? new(origin.EntryVersion, CountOf(lot), right, Reason)
            : null;

    /// <param name="wires">The wire lots that the command names, in its order.</param>
    internal EventsOrFaults Decide(Lot lot, IReadOnlyList<WireLot> wires)
    {
        var faults = Validate();
        var named = wires.Select(wire => wire.Number).ToList();
        var first = WireLot is null ? lot.WireLot : named.FirstOrDefault(lot.WireLot);
        var isMoreGiven = MoreWireLots is not null || named.Count > 1;
        var others = isMoreGiven ? named : lot.MoreWireLots;
        var more = others?.Where(wire => lot.SplitFrom is not null || !LotWireFold.IsSame(wire, first)).ToList();
        if (lot.SplitFrom is { } origin && !LotWireFold.IsSame(first, lot.WireLot))
        {
            var cause = Translate($"this lot has its wire from lot {origin.Lot}; correct it there");
            faults.Add(InputCodes.OutOfRange, "wireLot", cause);
        }

        var amended = new LotAmended(
            first,
            Machine?.Trim() ?? lot.Machine,
            Customer?.Trim() ?? lot.Customer,
            Order?.Trim() ?? lot.Order,
            Reason
        )
        {
            MoreWireLots = more is [] && lot.MoreWireLots is null ? null : more,
            Quantity = Quantity == CountOf(lot) ? null : Quantity,
        };
        return faults.OrElse(amended with { Changes = Changes(lot, amended) });
    }

    private static IReadOnlyList<CorrectedValue> Changes(Lot lot, LotAmended right)
    {
        var changes = new ChangeList();
        changes.Compare("wireLot", lot.WireLot, right.WireLot);
        changes.Compare("moreWireLots", Listed(lot.MoreWireLots), Listed(right.MoreWireLots));
        changes.Compare("machine", lot.Machine, right.Machine);
        changes.Compare("customer", lot.Customer, right.Customer);
        changes.Compare("order", lot.Order, right.Order);
        changes.Compare("quantity", CountOf(lot), right.Quantity ?? CountOf(lot));
        return changes.Values;

        static string? Listed(IReadOnlyList<string>? wires) => wires is [_, ..] ? string.Join(", ", wires) : null;
    }

    private FaultList Validate()
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var isAnythingElse =
            (Machine ?? Customer ?? Order) is not null || Quantity is not null || MoreWireLots is not null;
        Identifier.Validate("wireLot", WireLot, faults, required: !isAnythingElse);
        WireNames.Validate(MoreWireLots, faults);
        Identifier.Validate("machine", Machine, faults, required: false);
        faults.Name("customer", Customer);
        faults.Name("order", Order);
        if (Quantity is { } quantity)
        {
            faults.Number("quantity", quantity);
        }

        return faults;
    }
}

/// <summary>A lot's particulars or its quantity were corrected.</summary>
/// <param name="WireLot">The first lot of wire.</param>
/// <param name="Machine">The machine that makes it.</param>
/// <param name="Customer">Whom it is made for.</param>
/// <param name="Order">The order that it is made to.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("LotAmended")]
public sealed record LotAmended(string WireLot, string? Machine, string? Customer, string? Order, string Reason)
    : LotEntry,
        ICorrection
{
    /// <summary>The other lots of wire, if it has or had any.</summary>
    public IReadOnlyList<string>? MoreWireLots { get; init; }

    /// <summary>The springs that it was begun with, if that was corrected.</summary>
    public int? Quantity { get; init; }

    /// <summary>What was changed. Before release 0.3.0 this was not stored.</summary>
    public IReadOnlyList<CorrectedValue>? Changes { get; init; }
}
