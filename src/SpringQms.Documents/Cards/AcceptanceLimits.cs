using SpringQms.Calculations.Process;

namespace SpringQms.Documents.Cards;

/// <summary>How documents print the limits that readings are judged by.</summary>
internal static class AcceptanceLimits
{
    /// <summary>
    /// A characteristic's limits are printed as they are. Any other limits are rounded inward, and so are all those of
    /// methods 1 and 2, which stored them unrounded. None of the values then seems to lie on the wrong side.
    /// </summary>
    /// <param name="card">Null for limits that are not those of a card.</param>
    public static Limits Printed(
        Verification? card,
        string key,
        Limits limits,
        string unit,
        params IReadOnlyList<double> values
    )
    {
        var isOfAcceptance =
            card?.Find(key) is { IsReference: false } judged && new Limits(judged.Lower, judged.Upper) == limits;
        return isOfAcceptance && !card!.KeepsSignedWording() ? limits : TradeFigures.Inward(limits, unit, values);
    }

    public static Limits PrintedLimitsOf(
        this Verification card,
        Characteristic judged,
        params IReadOnlyList<double> values
    ) => Printed(card, judged.Key, new(judged.Lower, judged.Upper), judged.Unit, values);
}
