using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Complaints;

/// <summary>One shipment of a lot.</summary>
/// <param name="Lot">The lot's number.</param>
/// <param name="ShipmentVersion">The shipment's version in the lot's history.</param>
public sealed record ShipmentOfLot(string Lot, int ShipmentVersion);

/// <summary>What a complaint, or a claim on a supplier, is about, and when it must be answered.</summary>
/// <param name="Partner">The customer who complains, or the supplier who is claimed on, as it was typed.</param>
/// <param name="Description">What is wrong.</param>
/// <param name="ReceivedOn">The day on which the complaint came in, or the claim went out.</param>
/// <param name="ContainBy">The last day for its containment.</param>
/// <param name="ExplainBy">The last day for its causes.</param>
/// <param name="CloseBy">The last day for its closure.</param>
public sealed record ComplaintDetails(
    string Partner,
    string Description,
    DateOnly ReceivedOn,
    DateOnly ContainBy,
    DateOnly ExplainBy,
    DateOnly CloseBy
)
{
    /// <summary>The customer's or the supplier's own number for it.</summary>
    public string? Reference { get; init; }

    /// <summary>Who deals with it there.</summary>
    public string? Contact { get; init; }

    /// <summary>The part complained of; null in a claim on a supplier.</summary>
    public string? PartNumber { get; init; }

    /// <summary>The lots complained of, or those that a subcontractor worked on. None while they are unknown.</summary>
    public IReadOnlyList<string> Lots { get; init; } = [];

    /// <summary>The shipments of those lots that a customer complains of, as they stood when this was stated.</summary>
    public IReadOnlyList<ShipmentOfLot> Shipments { get; init; } = [];

    /// <summary>Those that were chosen by hand, and count whoever received them; null if none were.</summary>
    public IReadOnlyList<ShipmentOfLot>? NamedShipments { get; init; }

    /// <summary>The wire lots that a claim is about.</summary>
    public IReadOnlyList<string> WireLots { get; init; } = [];

    /// <summary>The springs complained of; null in a claim about wire.</summary>
    public int? Quantity { get; init; }

    /// <summary>The springs delivered, if they were stated and are not counted from the shipments.</summary>
    public int? Delivered { get; init; }

    /// <summary>In a claim about wire, the weight complained of, kg.</summary>
    public double? Weight { get; init; }

    /// <summary>In a claim about wire, the weight that has been sent back, kg.</summary>
    public double? ReturnedWeight { get; init; }

    internal ChangeList ChangesTo(ComplaintDetails right, string partnerField)
    {
        var changes = new ChangeList();
        changes.Compare(partnerField, Partner, right.Partner);
        changes.Compare("description", Description, right.Description);
        changes.Compare("complaint.reference", Reference, right.Reference);
        changes.Compare("contact", Contact, right.Contact);
        changes.Compare("partNumber", PartNumber, right.PartNumber);
        changes.Compare("lots", Listed(Lots), Listed(right.Lots));
        changes.Compare("shipments", Listed(Shipments), Listed(right.Shipments));
        changes.Compare("wireLots", Listed(WireLots), Listed(right.WireLots));
        changes.Compare("quantity", Quantity, right.Quantity);
        changes.Compare("delivered", Delivered, right.Delivered);
        changes.Compare("complaint.weight", Weight, right.Weight);
        changes.Compare("returnedWeight", ReturnedWeight, right.ReturnedWeight);
        changes.Compare("complaint.receivedOn", ReceivedOn, right.ReceivedOn);
        changes.Compare("containBy", ContainBy, right.ContainBy);
        changes.Compare("explainBy", ExplainBy, right.ExplainBy);
        changes.Compare("closeBy", CloseBy, right.CloseBy);
        return changes;
    }

    private static string? Listed(IEnumerable<string> names) => string.Join("; ", names).TrimmedOrNull();

    private static string? Listed(IEnumerable<ShipmentOfLot> shipments) =>
        Listed(shipments.Select(one => $"{one.Lot} ({one.ShipmentVersion})"));
}
