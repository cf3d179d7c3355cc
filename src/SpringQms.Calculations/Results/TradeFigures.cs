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
            var rounded = Narrowed(limits, unit, more);
            if (!(rounded.Lower > rounded.Upper) && within.TrueForAll(rounded.Contains))
            {
                return rounded;
            }
        }

        return limits;
    }

    /// <summary>The limits rounded inward, with so many more digits than usual.</summary>
    internal static Limits Narrowed(Limits limits, string unit, int more)
    {
        return new(Toward(limits.Lower, isUp: true), Toward(limits.Upper, isUp: false));

        double? Toward(double? limit, bool isUp)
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

    /// <summary>The value with so many more digits than usual.</summary>
    internal static double Round(double value, string unit, int more) =>
        Figures.Round(value, DigitsOf(value, unit) + more);

    /// <summary>A calculated tolerance of form, such as squareness, rounded down as a length is written.</summary>
    internal static double ToleranceOfForm(double millimetres) =>
        Figures.Inward(millimetres, DigitsOfLength(millimetres));

    private static int WholeDigitsOf(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;

    private static int DigitsOfLength(double value) =>
        Math.Max(WholeDigitsOf(value), Math.Clamp(WholeDigitsOf(value) + 2, 2, 4));

    private static int DigitsOf(double value, string unit)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return 1;
        }

        if (
            Limits.Compare(Math.Round(value, 3), value) == 0
            && Limits.Compare(Figures.Round(value, Figures.UsualDigits), value) == 0
        )
        {
            return Figures.UsualDigits;
        }

        if (Is(unit, Unit.Length) || Is(unit, Unit.Coils))
        {
            return DigitsOfLength(value);
        }

        var isLoad = Is(unit, Unit.Force) || Is(unit, Unit.Moment) || Is(unit, Unit.Rate) || Is(unit, Unit.AngularRate);
        return Math.Clamp(WholeDigitsOf(value), isLoad ? 4 : 3, MostDigits);
    }

    private static bool Is(string symbol, Unit unit) =>
        symbol == unit.In(UnitSystem.Kgf) || symbol == unit.In(UnitSystem.Newton);
}
