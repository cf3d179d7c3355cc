using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Results;

/// <summary>
/// A tolerance that a standard's formula gives is rounded inward before any reading is judged by it, so that a document
/// can print the very limits that decide. The drawing's own limits are never changed.
/// </summary>
internal static class RoundedLimits
{
    private const int PrintedDigits = 6;

    /// <summary>Our rule: rounding takes at most this share of a tolerance.</summary>
    private const double MostLost = 0.01;

    public static Characteristic Of(Characteristic exact)
    {
        if (exact.Source == Figure.FromDrawing || (IsPrintable(exact.Lower) && IsPrintable(exact.Upper)))
        {
            return exact;
        }

        var narrowest = (1 - MostLost) * (exact.Upper - exact.Lower);
        for (var more = 0; more < PrintedDigits; more++)
        {
            var (lower, upper) = Narrowed(exact, more);
            if (narrowest is null || upper - lower >= narrowest)
            {
                return exact with { Lower = lower, Upper = upper };
            }
        }

        return exact;
    }

    private static bool IsPrintable(double? limit) =>
        limit is not { } end || Limits.Compare(Figures.Round(end, PrintedDigits), end) == 0;

    /// <summary>An even tolerance stays even, so that a drawing can write it with ±.</summary>
    private static Limits Narrowed(Characteristic exact, int more)
    {
        var inward = TradeFigures.Narrowed(new(exact.Lower, exact.Upper), exact.Unit, more);
        if (exact is not { Nominal: { } nominal, Lower: { } lower, Upper: { } upper })
        {
            return inward;
        }

        var middle = TradeFigures.Round(nominal, exact.Unit, more);
        var deviation = Math.Min(middle - inward.Lower!.Value, inward.Upper!.Value - middle);
        var isEven = Limits.Compare(nominal - lower, upper - nominal) == 0;
        return isEven ? new(Math.Round(middle - deviation, 9), Math.Round(middle + deviation, 9)) : inward;
    }
}
