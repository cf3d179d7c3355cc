namespace SpringQms.Quality.Lots;

/// <summary>
/// Nothing more is recorded on a scrapped lot, and only springs in the plant are inspected or decided on.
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
    }
}
