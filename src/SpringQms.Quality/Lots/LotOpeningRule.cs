using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A lot is opened under a new number, from wire whose certificate suits the card in force or is not yet known.
/// </summary>
public static class LotOpeningRule
{
    /// <param name="wire">How the wire's certificate suits the card; null without either.</param>
    public static IReadOnlyList<Fault> Obstacles(bool isNumberTaken, WireFit? wire) =>
        [.. TakenNumber(isNumberTaken), .. UnsuitableWire(wire)];

    private static IEnumerable<Fault> TakenNumber(bool isTaken)
    {
        if (isTaken)
        {
            yield return new(RuleCodes.AlreadyExists, "lot", Translate("there is a lot of this number already"));
        }
    }

    private static IEnumerable<Fault> UnsuitableWire(WireFit? wire)
    {
        foreach (var failed in wire?.Checks.Failures() ?? [])
        {
            var cause = Translate(
                $"by its certificate this wire does not suit the card: "
                    + $"{failed.Name} {failed.ActualText} against {failed.Requirement}"
            );
            yield return new(RuleCodes.WireUnsuitable, "wireLot", cause);
        }
    }
}
