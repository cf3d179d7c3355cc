using SpringQms.Quality.Lots;
using SpringQms.Quality.Shipping;

namespace SpringQms.Quality.Complaints;

/// <summary>
/// Takes back springs of a shipment that is complained of. It is an ordinary return in the lot's ledger, which names
/// the complaint. A wrong one is withdrawn on the lot.
/// </summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Quantity">How many.</param>
public sealed record ReturnComplainedSprings(string Number, int Quantity) : ComplaintCommand(Number)
{
    /// <summary>Their shipment. It is needed only if the complaint is about several.</summary>
    public ShipmentOfLot? Shipment { get; init; }

    /// <summary>The number of the customer's note.</summary>
    public string? Document { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override async Task<Result<Complaint>> HandleAsync(CommandContext context)
    {
        var unchanged = await context.WriteToComplaintAsync(this, _ => EventsOrFaults.NoChange);
        if (unchanged.Value is not { } complaint)
        {
            return unchanged;
        }

        var file = await context.Work.Reader().FileOfAsync(complaint);
        if (file.Details.Shipments.Where(IsMeant).ToList() is not [var shipment])
        {
            var cause = Translate("name one of the shipments that the complaint is about");
            return new Fault(InputCodes.Required, "shipment", cause);
        }

        var command = new ReturnSprings(Quantity, complaint.Details.Description)
        {
            Lot = shipment.Lot,
            ShipmentVersion = shipment.ShipmentVersion,
            Document = Document,
        };
        var lot = await context.WriteToLotAsync(command, history => Naming(complaint, command.Decide(history)));
        return lot.IsAccepted ? complaint : new Result<Complaint>(lot.Faults);
    }

    private static EventsOrFaults Naming(Complaint complaint, EventsOrFaults decided) =>
        decided.Events is [SpringsReturned returned] ? returned with { Complaint = complaint.Number } : decided;

    private bool IsMeant(ShipmentOfLot one) =>
        Shipment is null
        || (Lot.IdOf(Shipment.Lot) == Lot.IdOf(one.Lot) && Shipment.ShipmentVersion == one.ShipmentVersion);
}
