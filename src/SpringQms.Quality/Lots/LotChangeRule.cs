using SpringQms.Calculations.Input;

namespace SpringQms.Quality.Lots;

/// <summary>Nothing more is recorded on a lot that has been scrapped.</summary>
public static class LotChangeRule
{
    public static bool Allows(Lot lot) => !Obstacles(lot).Any();

    public static IEnumerable<Fault> Obstacles(Lot lot)
    {
        if (lot.Status == LotStatus.Scrapped)
        {
            yield return new(RuleCodes.OutOfOrder, null, Translate($"Lot {lot.Number} has been scrapped."));
        }
    }
}
