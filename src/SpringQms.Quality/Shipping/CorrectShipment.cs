using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Shipping;

/// <summary>Corrects a shipment; what is not given stays. The lot's stock is worked out again.</summary>
/// <param name="EntryVersion">The shipment's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record CorrectShipment(int EntryVersion, string Reason) : LotCommand
{
    /// <summary>How many springs were shipped.</summary>
    public int? Quantity { get; init; }

    /// <summary>Who received them.</summary>
    public string? Customer { get; init; }

    /// <summary>The order. An empty text says that there is none.</summary>
    public string? Order { get; init; }

    /// <summary>The number of the delivery note. An empty text says that there is none.</summary>
    public string? Document { get; init; }

    /// <summary>When.</summary>
    public DateOnly? On { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToLotAsync(this, async history =>
        {
            var writer = await LotWriter.OpenAsync(context.Work, Lot);
            return Decide(history, await writer!.HoldsOfStockAsync(), calendar, context.Actor);
        });
    }

    /// <param name="holds">The reports on the lot, and on the lots that it has been merged into.</param>
    internal EventsOrFaults Decide(LotHistory history, IReadOnlyList<Hold> holds, PlantCalendar calendar, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (history.Lot.Shipments?.FirstOrDefault(one => one.Stamp.Version == EntryVersion) is not { } wrong)
        {
            faults.Add(ShippingRule.NotFound(EntryVersion));
            return faults;
        }

        var right = wrong with
        {
            Quantity = Quantity ?? wrong.Quantity,
            Customer = Customer?.Trim() ?? wrong.Customer,
            Order = Replaced(wrong.Order, Order),
            Document = Replaced(wrong.Document, Document),
            On = On ?? wrong.On,
        };
        var changes = new ChangeList();
        changes.Compare("quantity", wrong.Quantity, right.Quantity);
        changes.Compare("customer", wrong.Customer, right.Customer);
        changes.Compare("order", wrong.Order, right.Order);
        changes.Compare("document", wrong.Document, right.Document);
        changes.Compare("on", wrong.On, right.On);

        faults.Name("customer", right.Customer);
        faults.Name("order", right.Order);
        faults.Name("document", right.Document);
        faults.AddRange(LedgerRule.Beyond(wrong.Quantity + history.StockWithMerged.Springs(), right.Quantity, history));
        faults.AddRange(ShippingRule.WrongDay(On, history.Entries[wrong.ReleaseVersion - 1].Stamp, calendar));
        faults.AddRange(changes.NothingChanged());
        faults.AddRange(actor.HasAny(Roles.Deciding) ? [] : NewlyBeyondPermits(wrong, right, history));
        var corrected = new ShipmentCorrected(right, changes.Values, Reason);
        if (right.Quantity <= wrong.Quantity)
        {
            return faults.OrElse(corrected);
        }

        // A decision on the shipment, or a report on the stock, was about other springs than it now turns out to have.
        faults.AddRange(CorrectionRule.OutOfReport(wrong.Stamp, holds, actor));
        var doubted = new ShipmentsDoubted(right.Quantity, ReportOrigin.Correction, Report: null, Gauge: null)
        {
            ShipmentVersions = [EntryVersion],
        };
        var isJudged = history.Lot.StandingOf(wrong) is ShipmentStanding.Accepted or ShipmentStanding.CustomerNotified;
        var isReportedSince = CorrectionRule.RaisedSince(wrong.Stamp, holds).Any();
        return isJudged || isReportedSince ? faults.OrElse(corrected, doubted) : faults.OrElse(corrected);
    }

    /// <summary>What really left can always be recorded, but only by one who answers for the doubt it raises.</summary>
    private static IEnumerable<Fault> NewlyBeyondPermits(SpringsShipped wrong, SpringsShipped right, LotHistory history)
    {
        var returned = history.Lot.ReturnedOf(wrong);
        return from permit in ShipmentEvidence.Of(wrong, history).Evidence.Permits
            let before = permit.ObstaclesTo(wrong, wrong.Quantity - returned).Select(fault => fault.Field)
            from fault in permit.ObstaclesTo(right, right.Quantity - returned)
            where !before.Contains(fault.Field) || (fault.Field == "quantity" && right.Quantity > wrong.Quantity)
            select fault with
            {
                Cause = Translate(
                    $"{fault.Cause}. If they really were shipped this way, ask an approver or a quality "
                        + $"manager to correct the shipment"
                ),
            };
    }

    private static string? Replaced(string? was, string? typed) =>
        typed is null ? was
        : typed.Trim() is [_, ..] text ? text
        : null;
}
