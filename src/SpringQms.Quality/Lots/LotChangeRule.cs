namespace SpringQms.Quality.Lots;

/// <summary>
/// Only springs in stock are worked on or inspected. A lot that has no springs left takes only corrections.
/// </summary>
public static class LotChangeRule
{
    public static bool Allows(Lot lot) => !Obstacles(lot).Any();

    public static bool HasStock(Lot lot) => lot.InStock > 0;

    public static IEnumerable<Fault> EmptyStock(Lot lot) =>
        lot.Status == LotStatus.Shipped
            ? [Refusals.OutOfOrder(Translate($"All of lot {lot.Number} has been shipped."))]
            : Obstacles(lot);

    public static IEnumerable<Fault> Obstacles(Lot lot)
    {
        if (lot.Status == LotStatus.Scrapped)
        {
            yield return Refusals.OutOfOrder(Translate($"Lot {lot.Number} has been scrapped."));
        }
        else if (lot.Status == LotStatus.Merged)
        {
            yield return Refusals.OutOfOrder(
                Translate($"Lot {lot.Number} has been merged into lot {lot.Children.Last()}.")
            );
        }
    }
}
