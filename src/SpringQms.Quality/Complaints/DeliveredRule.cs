using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>How much was delivered of what a complaint is about. It is null where the record does not tell.</summary>
internal static class DeliveredRule
{
    /// <summary>As stated, or else those of its shipments, or else those that went to the subcontractor.</summary>
    public static double? Springs(ComplaintDetails details, IReadOnlyList<Lot> lots, PartnerDirectory partners)
    {
        var shipped =
            from named in details.Shipments
            select lots.First(lot => lot.Number == named.Lot).ShipmentAt(named.ShipmentVersion)?.Quantity ?? 0;
        var sent =
            from dispatch in lots.SelectMany(lot => lot.Dispatches ?? [])
            where partners.AreOne(dispatch.Subcontractor, details.Partner)
            select dispatch.Quantity;
        var counted = (partners.Kind == PartnerKind.Customer ? shipped : sent).Sum(springs => (double)springs);
        return details.Delivered ?? (counted > 0 ? counted : (double?)null);
    }

    // Rounding to the gram removes the noise of binary sums.
    public static double? WeightOf(IReadOnlyList<WireLot> wires) =>
        wires.All(wire => wire.Receipt is not null) ? Math.Round(wires.Sum(wire => wire.Receipt!.Weight), 3) : null;
}
