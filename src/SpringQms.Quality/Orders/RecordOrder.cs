using System.Globalization;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Orders;

/// <summary>
/// Records one line of an order as the ERP has it. A new one needs its customer, its part and its quantity. For a known
/// one, what is not given stays, and what differs is stored as an amendment; so repeating it changes nothing.
/// </summary>
/// <param name="ErpId">The ERP's id of the line, such as the order's GUID, a slash and the line's number.</param>
public sealed record RecordOrder(string ErpId) : StreamCommand<CustomerOrder>
{
    /// <summary>The number that people know it by; the ERP's id, unless stated.</summary>
    public string? Number { get; init; }

    /// <summary>The customer's name. It may be left out if a registered customer has the id.</summary>
    public string? Customer { get; init; }

    /// <summary>The ERP's id of the customer.</summary>
    public string? CustomerId { get; init; }

    /// <summary>The plant's number of the part, or else the customer's.</summary>
    public string? PartNumber { get; init; }

    /// <summary>The customer's own number of the part, as it is recorded for that customer.</summary>
    public string? CustomerPartNumber { get; init; }

    /// <summary>The ERP's id of the item. The feed of changes gives it back.</summary>
    public string? ItemId { get; init; }

    /// <summary>The springs ordered.</summary>
    public int? Quantity { get; init; }

    /// <summary>The day by which it is to be shipped.</summary>
    public DateOnly? DueOn { get; init; }

    /// <summary>Whether it is cancelled. Its lots stay as they are.</summary>
    public bool? IsCancelled { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override async Task<Result<CustomerOrder>> HandleAsync(CommandContext context)
    {
        if (Validate() is [_, ..] wrong)
        {
            return wrong;
        }

        var work = context.Work;
        var stream = await work.OpenOrderAsync(ErpId);
        var known = stream.Entries.Fold<CustomerOrder>();
        var resolved = await OrderResolution.ResolveAsync(this, known?.Details, work);
        if (resolved.Value is not { } details)
        {
            return new(resolved.Faults);
        }

        var isOtherPart = known is not null && known.PartId != Part.IdOf(details.PartNumber);
        var progress = isOtherPart ? await work.Session.ProgressOfAsync(known!, work.Cancellation) : null;
        var keepsReference = !isOtherPart && known?.Details.Number == details.Number;
        var reference = keepsReference ? known!.Reference : await FindFreeReferenceAsync(details, work);
        var decided = Decide(known, details, reference, progress).UnlessChanged(stream.Entries, Version);
        if (decided.IsRefused)
        {
            return new(decided.Faults);
        }

        return decided.Events.Aggregate(known, (order, entry) =>
            CustomerOrder.Fold(order, stream.Append(entry, context.Author))
        )!;
    }

    /// <param name="underOldPart">For an order whose part changes, what has been done for it so far.</param>
    internal EventsOrFaults Decide(
        CustomerOrder? known,
        OrderDetails details,
        string reference,
        OrderProgress? underOldPart
    )
    {
        if (known is null)
        {
            return new OrderRecorded(ErpId.Trim(), details, reference);
        }

        if (underOldPart is { Lots: [_, ..] } or { Shipments: [_, ..] })
        {
            var cause = Translate(
                $"springs of part {known.Details.PartNumber} have been made or shipped to this order, so "
                    + $"its part cannot be changed. Cancel the order, and send the other part as a new line"
            );
            return new Fault(RuleCodes.OutOfOrder, "partNumber", cause);
        }

        var changes = Changes(known.Details, details);
        return changes is [] ? EventsOrFaults.NoChange : new OrderAmended(details, reference, changes);
    }

    private static IReadOnlyList<CorrectedValue> Changes(OrderDetails was, OrderDetails now)
    {
        var changes = new ChangeList();
        changes.Compare("number", was.Number, now.Number);
        changes.Compare("customer", was.Customer, now.Customer);
        changes.Compare("customerId", was.CustomerId, now.CustomerId);
        changes.Compare("partNumber", was.PartNumber, now.PartNumber);
        changes.Compare("itemId", was.ItemId, now.ItemId);
        changes.Compare("quantity", was.Quantity, now.Quantity);
        changes.Compare("dueOn", Spelt(was.DueOn), Spelt(now.DueOn));
        changes.Compare("isCancelled", was.IsCancelled ? "true" : "false", now.IsCancelled ? "true" : "false");
        return changes.Values;

        static string? Spelt(DateOnly? day) => day?.ToString("O", CultureInfo.InvariantCulture);
    }

    private FaultList Validate()
    {
        var faults = new FaultList();
        Identifier.Validate("erpId", ErpId, faults);
        faults.Words("number", Number, maxLength: 100, required: Number is not null);
        faults.Name("customer", Customer);
        Identifier.Validate("customerId", CustomerId, faults, required: false);
        Identifier.Validate("partNumber", PartNumber, faults, required: false);
        Identifier.Validate("customerPartNumber", CustomerPartNumber, faults, required: false);
        Identifier.Validate("itemId", ItemId, faults, required: false);
        if (Quantity is { } quantity)
        {
            faults.Number("quantity", quantity);
        }

        return faults;
    }

    /// <summary>Two lines of one order may be for one part, and an ERP may begin its numbers anew each year.</summary>
    private async Task<string> FindFreeReferenceAsync(OrderDetails details, UnitOfWork work)
    {
        var (reference, count) = (details.Number, 1);
        while (await IsTakenAsync(reference, details.PartNumber, work))
        {
            reference = $"{details.Number} ({++count})";
        }

        return reference;
    }

    private async Task<bool> IsTakenAsync(string reference, string partNumber, UnitOfWork work)
    {
        var id = CustomerOrder.IdOf(ErpId);
        var key = CustomerOrder.KeyOf(Part.IdOf(partNumber), reference);
        var isInThisImport = work
            .Changed.SelectMany(stream => stream.Appended.OfType<OrderEntry>())
            .Any(entry => entry.Reference == reference && entry.Details.PartNumber == partNumber);
        return isInThisImport
            || (await work.Session.OrdersByKeyAsync([key], work.Cancellation)).Values.Any(order => order.Id != id);
    }
}
