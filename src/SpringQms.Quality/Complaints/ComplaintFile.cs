using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>The quantities of a complaint, in springs or, for wire, in kilograms.</summary>
/// <param name="Delivered">What was delivered; null if that is not known.</param>
/// <param name="ComplainedOf">What is complained of.</param>
/// <param name="Returned">What has come back from the customer, or gone back to the supplier.</param>
/// <param name="IsWeight">Whether they are kilograms of wire.</param>
public sealed record ComplaintQuantities(double? Delivered, double ComplainedOf, double Returned, bool IsWeight);

/// <summary>A shipment that is complained of.</summary>
/// <param name="Lot">Its lot.</param>
/// <param name="Shipment">The shipment, as corrected.</param>
/// <param name="Returns">Those of its returns that count for the complaint.</param>
public sealed record ComplainedShipment(Lot Lot, SpringsShipped Shipment, IReadOnlyList<SpringsReturned> Returns);

/// <summary>A complaint with the records that it rests on, as they stand today.</summary>
/// <param name="Lots">The lots that it is about or has held.</param>
/// <param name="Wires">The wire lots that it is about or has quarantined.</param>
/// <param name="Reports">The reports that it raised, and all those of the lots that it is about.</param>
/// <param name="Partners">The plant's customers or, for a claim, its suppliers.</param>
public sealed record ComplaintFile(
    Complaint Complaint,
    IReadOnlyList<Lot> Lots,
    IReadOnlyList<WireLot> Wires,
    IReadOnlyList<Nonconformance> Reports,
    PartnerDirectory Partners,
    PlantDetails Plant
)
{
    /// <summary>The complaint's details, with the shipments that it is about today.</summary>
    public ComplaintDetails Details =>
        Complaint.Details with
        {
            Shipments = Complaint.Kind == PartnerKind.Customer ? [.. OwnLots.SelectMany(ShipmentsOf)] : [],
        };

    /// <summary>The shipments that it is about today.</summary>
    public IReadOnlyList<ComplainedShipment> Shipments =>
        [
            .. from named in Details.Shipments
            let lot = LotOf(named.Lot)
            let shipment = lot.ShipmentAt(named.ShipmentVersion)!
            let returns = (lot.Returns ?? []).Where(one => one.ShipmentVersion == named.ShipmentVersion)
            select new ComplainedShipment(lot, shipment, [.. returns.Where(Counts)]),
        ];

    public ComplaintQuantities Quantities =>
        Details.Weight is { } weight
            ? new(DeliveredRule.WeightOf(OwnWires), weight, Details.ReturnedWeight ?? 0, IsWeight: true)
            : new(DeliveredRule.Springs(Details, OwnLots, Partners), Details.Quantity ?? 0, Returned, IsWeight: false);

    /// <summary>The reports that it raised, with those that continue them in lots that were split off.</summary>
    public IEnumerable<Nonconformance> OwnReports => Reports.Where(report => report.Complaint == Complaint.Number);

    /// <summary>The lots complained of.</summary>
    public IReadOnlyList<Lot> OwnLots => [.. Complaint.Details.Lots.Select(LotOf)];

    /// <summary>The wire lots complained of.</summary>
    public IReadOnlyList<WireLot> OwnWires =>
        [.. Wires.Where(wire => Complaint.Details.WireLots.Contains(wire.Number))];

    private int Returned =>
        Complaint.Kind == PartnerKind.Customer
            ? Shipments.SelectMany(one => one.Returns).Sum(returned => returned.Quantity)
            : Reports
                .Where(report =>
                    report is { IsSettled: true, ConcernsWire: false } && Details.Lots.Contains(report.Lot)
                )
                .Sum(report => report.Springs(Decision.ReturnToSupplier));

    public Lot LotOf(string number) => Lots.First(lot => lot.Id == Lot.IdOf(number));

    /// <summary>
    /// Unless some were chosen by hand, all to the customer, whatever has been corrected or joined since. One that left
    /// after the complaint was opened may be a replacement, and does not join it by itself.
    /// </summary>
    private IEnumerable<ShipmentOfLot> ShipmentsOf(Lot lot)
    {
        var stated = Complaint.Details;
        var all = lot.Shipments ?? [];
        var named = all.Where(one => IsAmong(stated.NamedShipments ?? [], one)).ToList();
        var ofCustomer = all.Where(one =>
            Partners.AreOne(one.Customer, stated.Partner)
            && (one.Stamp.At < Complaint.Opened.At || IsAmong(stated.Shipments, one))
        );
        return (named is [] ? ofCustomer : named).Select(one => new ShipmentOfLot(lot.Number, one.Stamp.Version));

        bool IsAmong(IEnumerable<ShipmentOfLot> some, SpringsShipped shipment) =>
            some.Any(one => Lot.IdOf(one.Lot) == lot.Id && one.ShipmentVersion == shipment.Stamp.Version);
    }

    // Springs that come back while a complaint is open belong to it, even if they were entered on the lot's page.
    private bool Counts(SpringsReturned returned) =>
        returned.Complaint is { } named
            ? named == Complaint.Number
            : Plant.DayOf(returned.Stamp.At) >= Complaint.Details.ReceivedOn
                && !(returned.Stamp.At > Complaint.Closure?.Stamp.At);
}
