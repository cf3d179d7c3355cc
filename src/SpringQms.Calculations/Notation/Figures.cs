using System.Globalization;

namespace SpringQms.Calculations.Notation;

/// <summary>Numbers for people: rounded only here, with each language's decimal mark.</summary>
public static class Figures
{
    public const int UsualDigits = 5;
    private const int AllDigits = 15;

    public static Text Exact(double value) => Rounded(value, AllDigits);

    public static Text Rounded(double value, int digits = UsualDigits)
    {
        var rounded = Round(value, digits);
        var english = Math.Abs(rounded) is 0 or (>= 1e-12 and < 1e15)
            ? ((decimal)rounded).ToString(CultureInfo.InvariantCulture)
            : rounded.ToString(CultureInfo.InvariantCulture);
        return new(english, english.Replace('.', ','));
    }

    public static Text WithSign(double value, int digits = UsualDigits)
    {
        var shown = Rounded(value, digits);
        return value > 0 ? Text.Of($"+{shown}") : shown;
    }

    /// <summary>The fewest digits that leave a value visibly on its true side of each limit.</summary>
    public static int DigitsBeside(double value, Limits limits)
    {
        var digits = UsualDigits;
        while (digits < AllDigits && !(KeepsItsSide(limits.Lower) && KeepsItsSide(limits.Upper)))
        {
            digits++;
        }

        return digits;

        bool KeepsItsSide(double? limit) =>
            limit is not { } end || Round(value, digits).CompareTo(Round(end, digits)) == Limits.Compare(value, end);
    }

    /// <summary>Rounds away from zero: a requirement that is never lower than the one calculated.</summary>
    internal static double Outward(double value, int digits)
    {
        var step = StepOf(value, digits);
        return Round(Math.Ceiling(Math.Round(value / step, 9)) * step, AllDigits - 1);
    }

    /// <summary>Rounds toward zero: a tolerance that is never wider than the one calculated.</summary>
    internal static double Inward(double value, int digits)
    {
        if (Math.Abs(value) < 1e-12)
        {
            return 0;
        }

        var step = StepOf(value, digits);
        return Math.Round(Math.Truncate(Math.Round(value / step, 9)) * step, 12);
    }

    private static double StepOf(double value, int digits) =>
        Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - digits);

    internal static double Round(double value, int digits) =>
        double.IsFinite(value)
            ? double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : value;
}
