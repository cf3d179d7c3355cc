using SpringQms.Quality.Lots;
using SpringQms.Quality.Settings;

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
            return [Refusals.OutOfOrder(Translate($"Lot {lot.Number} is not released. Release it first."))];
        }

        return [.. LotReleaseRule.Lacks(evidence), .. BeyondStock(evidence, quantity)];
    }

    /// <summary>Any shipment that has not been withdrawn yet can be.</summary>
    [Obsolete("Later entries no longer stand in the way. Look for the shipment in Lot.Shipments.")]
    public static bool CanWithdraw(Lot lot, SpringsShipped shipment, IEnumerable<Entry> history) =>
        lot.Shipments?.Any(standing => standing.Stamp.Version == shipment.Stamp.Version) == true;

    internal static Fault NotFound(int version) =>
        Refusals.NoSuchEntry(Translate($"entry {version} is not a shipment of this lot"));

    internal static IEnumerable<Fault> WrongDay(DateOnly? stated, Stamp release, PlantCalendar calendar)
    {
        if (stated is { } day && (calendar.IsInFuture(day) || calendar.IsBefore(day, release.At)))
        {
            yield return new(
                InputCodes.OutOfRange,
                "on",
                Translate("must be neither in the future nor before the release")
            );
        }
    }

    private static IEnumerable<Fault> BeyondStock(LotEvidence evidence, int quantity)
    {
        var lot = evidence.Lot;
        if (quantity < 1 || quantity > lot.InStock)
        {
            var cause = Translate($"must be from 1 to the {lot.InStock} in stock");
            yield return new(
                InputCodes.OutOfRange,
                "quantity",
                Text.Of($"{cause}. {LedgerRule.Describe(lot, evidence.Ledger)}")
            );
        }
    }
}
