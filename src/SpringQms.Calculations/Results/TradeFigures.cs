namespace SpringQms.Calculations.Results;

/// <summary>
/// Figures as a shop writes them: lengths to a hundredth or to four digits, loads to four and all else to three. A
/// short figure, which a drawing or a gauge gave, stays as it is.
/// </summary>
public static class TradeFigures
{
    private const int MostDigits = 15;

    /// <summary>With more digits only where it would otherwise seem to lie on the other side of a limit.</summary>
    public static Text Of(double value, string unit, Limits limits = default)
    {
        var digits = DigitsOf(value, unit);
        while (digits < MostDigits && !(KeepsItsSide(limits.Lower) && KeepsItsSide(limits.Upper)))
        {
            digits++;
        }

        return Figures.Rounded(value, digits);

        bool KeepsItsSide(double? limit) =>
            limit is not { } end || Limits.Compare(Figures.Round(value, digits), end) == Limits.Compare(value, end);
    }

    public static double Round(double value, string unit) => Figures.Round(value, DigitsOf(value, unit));

    /// <summary>Never wider than the limits, nor so much narrower that one of the values falls out of them.</summary>
    public static Limits Inward(Limits limits, string unit, params IReadOnlyList<double> values)
    {
        var within = values.Where(limits.Contains).ToList();
        for (var more = 0; more < MostDigits / 2; more++)
        {
            var rounded = new Limits(Toward(limits.Lower, isUp: true, more), Toward(limits.Upper, isUp: false, more));
            if (!(rounded.Lower > rounded.Upper) && within.TrueForAll(rounded.Contains))
            {
                return rounded;
            }
        }

        return limits;

        double? Toward(double? limit, bool isUp, int more)
        {
            if (limit is not { } end || end == 0)
            {
                return limit;
            }

            var digits = DigitsOf(end, unit) + more;
            var isAwayFromZero = isUp == end > 0;
            return Math.Sign(end)
                * (isAwayFromZero ? Figures.Outward(Math.Abs(end), digits) : Figures.Inward(Math.Abs(end), digits));
        }
    }

    private static int DigitsOf(double value, string unit)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return 1;
        }

        var whole = (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;
        if (
            Limits.Compare(Math.Round(value, 3), value) == 0
            && Limits.Compare(Figures.Round(value, Figures.UsualDigits), value) == 0
        )
        {
            return Figures.UsualDigits;
        }

        if (Is(unit, Unit.Length) || Is(unit, Unit.Coils))
        {
            return Math.Max(whole, Math.Clamp(whole + 2, 2, 4));
        }

        var isLoad = Is(unit, Unit.Force) || Is(unit, Unit.Moment) || Is(unit, Unit.Rate) || Is(unit, Unit.AngularRate);
        return Math.Clamp(whole, isLoad ? 4 : 3, MostDigits);
    }

    private static bool Is(string symbol, Unit unit) =>
        symbol == unit.In(UnitSystem.Kgf) || symbol == unit.In(UnitSystem.Newton);
}
