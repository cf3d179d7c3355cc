using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Shipping;

/// <summary>Springs are shipped only from a released lot's stock, and only while its evidence holds.</summary>
public static class ShippingRule
{
    public static bool Allows(LotEvidence evidence) => Obstacles(evidence, quantity: 1).Count == 0;

    public static IReadOnlyList<Fault> Obstacles(LotEvidence evidence, int quantity)
    {
        var lot = evidence.Lot;
        if (!LotChangeRule.HasStock(lot))
        {
            return [.. LotChangeRule.EmptyStock(lot)];
        }

        if (lot.Status != LotStatus.Released)
        {
            return [Refusals.OutOfOrder(Translate($"Lot {lot.Number} is not released."))];
        }

        return [.. LotReleaseRule.Lacks(evidence), .. BeyondStock(lot, quantity)];
    }

    /// <summary>
    /// A shipment can be taken back as a wrong entry until something else has been recorded on its lot.
    /// </summary>
    public static bool CanWithdraw(Lot lot, SpringsShipped shipment, IEnumerable<Entry> history) =>
        lot.Shipments?.Any(standing => standing.Stamp.Version == shipment.Stamp.Version) == true
        && history.Skip(shipment.Stamp.Version).All(entry => entry is SpringsShipped or ShipmentWithdrawn);

    private static IEnumerable<Fault> BeyondStock(Lot lot, int quantity)
    {
        if (quantity < 1 || quantity > lot.InStock)
        {
            var cause = Translate($"must be from 1 to the {lot.InStock} in stock");
            yield return new(InputCodes.OutOfRange, "quantity", cause);
        }
    }
}
