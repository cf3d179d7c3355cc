using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Complaints;

/// <summary>
/// Corrects or completes an open complaint. What is left out stays, and a text that is given empty is cleared. A lot
/// that is added to a customer's complaint is held.
/// </summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Reason">Why.</param>
public sealed record CorrectComplaint(string Number, string Reason) : ComplaintStatement
{
    /// <summary>What is wrong.</summary>
    public string? Description { get; init; }

    internal override async Task<Result<Complaint>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var opened = await work.OpenComplaintAsync(Number);
        if (opened.Value is not { } complaint)
        {
            return opened;
        }

        var file = await work.Reader().FileOfAsync(complaint);
        var details = await CheckAsync(work, Stated(file.Details, file.Partners), file.Partners, complaint);
        return await context.AppendAndHoldAsync(complaint.Id, Version, Decide(file, details));
    }

    internal EventsOrFaults Decide(ComplaintFile file, Result<ComplaintDetails> details)
    {
        var isOfCustomer = file.Complaint.Kind == PartnerKind.Customer;
        FaultList faults = [.. details.Faults];
        faults.Reason(Reason);
        if ((isOfCustomer ? Supplier : Customer) is not null)
        {
            var cause = Translate(
                "A customer's complaint cannot become a claim on a supplier, nor the other way round. Close it as "
                    + "entered by mistake, and open the right one."
            );
            faults.Refuse(InputCodes.Contradiction, cause);
        }

        if (!details.IsAccepted)
        {
            return faults;
        }

        var changes = file.Details.ChangesTo(details.Value, isOfCustomer ? "customer" : "supplier");
        faults.AddRange(changes.NothingChanged());
        return faults.OrElse(new ComplaintCorrected(details.Value, changes.Values, Reason));
    }

    /// <summary>What followed from the earlier lots, customer or date does not outlast them.</summary>
    private ComplaintDetails Stated(ComplaintDetails before, PartnerDirectory partners)
    {
        var lots = (Lots ?? before.Lots).Select(Lot.IdOf).ToList();
        var isSameFirm = partners.AreOne(Customer ?? before.Partner, before.Partner);
        var isOfWire = (WireLots ?? before.WireLots) is not [];
        var kept = before with
        {
            Description = Description ?? before.Description,
            PartNumber = lots is [] ? before.PartNumber : null,
            Shipments = [.. before.Shipments.Where(Stays)],
            NamedShipments = before.NamedShipments?.Where(Stays).ToList(),
            Quantity = isOfWire ? null : before.Quantity,
            Delivered = isOfWire ? null : before.Delivered,
            Weight = isOfWire ? before.Weight : null,
            ReturnedWeight = isOfWire ? before.ReturnedWeight : null,
        };
        return UsualDeadlines.Following(before, Over(kept), partners);

        bool Stays(ShipmentOfLot one) => isSameFirm && lots.Contains(Lot.IdOf(one.Lot));
    }
}
