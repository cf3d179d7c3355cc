using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Orders;

/// <summary>A shipment that names an order.</summary>
/// <param name="Lot">The number of its lot.</param>
/// <param name="Shipment">The shipment, as corrected.</param>
/// <param name="Returned">The springs of it that have come back.</param>
/// <param name="Standing">Whether anything has been found against it.</param>
public sealed record OrderShipment(string Lot, SpringsShipped Shipment, int Returned, ShipmentStanding Standing);

/// <summary>How far an order has got.</summary>
/// <param name="Lots">The lots that are made to it, oldest first.</param>
/// <param name="Shipments">The shipments that name it, from whichever lot of its part, oldest first.</param>
/// <param name="InPlant">The springs of its lots that are being made or are in stock, the held ones too.</param>
/// <param name="Shipped">The springs that have been shipped to it and have not come back.</param>
/// <param name="ToMake">The springs ordered, less those in the plant and those shipped; 0 if it is cancelled.</param>
public sealed record OrderProgress(
    IReadOnlyList<Lot> Lots,
    IReadOnlyList<OrderShipment> Shipments,
    int InPlant,
    int Shipped,
    int ToMake
)
{
    /// <param name="candidates">Lots among which are all that name the order.</param>
    internal static OrderProgress Of(CustomerOrder order, IEnumerable<Lot> candidates)
    {
        var ofPart = candidates.Where(lot => lot.PartId == order.PartId).OrderBy(lot => lot.Opening.Stamp.At).ToList();
        var lots = ofPart.FindAll(lot => order.IsNamedBy(lot.Order));
        List<OrderShipment> shipments =
        [
            .. from lot in ofPart
            from shipment in lot.Shipments ?? []
            where order.IsNamedBy(shipment.Order)
            orderby shipment.On, shipment.Stamp.At
            select new OrderShipment(lot.Number, shipment, lot.ReturnedOf(shipment), lot.StandingOf(shipment)),
        ];
        var inPlant = lots.Sum(lot => lot.InStock);
        var shipped = shipments.Sum(one => one.Shipment.Quantity - one.Returned);
        var toMake = order.Details.IsCancelled ? 0 : Math.Max(0, order.Details.Quantity - inPlant - shipped);
        return new(lots, shipments, inPlant, shipped, toMake);
    }
}
