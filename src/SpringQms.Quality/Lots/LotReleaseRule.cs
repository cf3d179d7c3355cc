using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Lots;

/// <summary>A lot is released with no report open and a reading of every toleranced characteristic.</summary>
public static class LotReleaseRule
{
    public static bool Allows(Lot lot) => Obstacles(lot).Count == 0;

    public static IReadOnlyList<Fault> Obstacles(Lot lot) =>
        [
            .. LotChangeRule.Obstacles(lot),
            .. OpenReports.Among(lot.OpenReports),
            .. MissingReadings(lot),
            .. EarlierRelease(lot),
        ];

    internal static IReadOnlyList<string> Unmeasured(Lot lot) =>
        [.. lot.Opening.Toleranced.Where(key => !IsMeasured(lot, key))];

    private static IEnumerable<Fault> MissingReadings(Lot lot)
    {
        if (Unmeasured(lot) is [_, ..] unmeasured)
        {
            var keys = string.Join(", ", unmeasured);
            yield return new(
                RuleCodes.NotInspected,
                null,
                Translate($"These still need a reading, or a passed one after rework: {keys}.")
            );
        }
    }

    private static IEnumerable<Fault> EarlierRelease(Lot lot)
    {
        if (lot.Status == LotStatus.Released)
        {
            yield return new(RuleCodes.OutOfOrder, null, Translate($"Lot {lot.Number} is already released."));
        }
    }

    /// <summary>
    /// The certificate counts for the wire. After rework only a later reading counts, and only if it passed.
    /// </summary>
    private static bool IsMeasured(Lot lot, string key)
    {
        var sittings = lot.Sittings.Where(sitting => !sitting.IsWithdrawn && sitting.Characteristics.Contains(key));
        var reworks = lot.Rechecks.Where(recheck => recheck.Characteristic == key).ToList();
        if (reworks is [])
        {
            var isCertified = lot.WireFit?.Checks.Any(check => check.Key == key) == true;
            return isCertified || sittings.Any();
        }

        var lastRework = reworks.Max(recheck => recheck.AfterVersion);
        return sittings.Any(sitting => sitting.Stamp.Version > lastRework && !sitting.Failed.Contains(key));
    }
}
