namespace SpringQms.Calculations.Notation;

/// <summary>An interval with both ends included. A missing end is open.</summary>
public readonly record struct Limits(double? Lower, double? Upper)
{
    // Far above the noise of binary arithmetic, far below what any gauge resolves.
    private const double RelativeNoise = 1e-10;

    public static Limits AtMost(double upper) => new(null, upper);

    public static Limits AtLeast(double lower) => new(lower, null);

    /// <summary>The one comparison behind every outcome: numbers that differ by noise alone are equal.</summary>
    public static int Compare(double left, double right) =>
        Math.Abs(left - right) <= RelativeNoise * Math.Max(Math.Abs(left), Math.Abs(right)) ? 0 : left.CompareTo(right);

    public bool Contains(double value) =>
        (Lower is not { } lower || Compare(value, lower) >= 0)
        && (Upper is not { } upper || Compare(value, upper) <= 0);

    public double? Nearest(double value)
    {
        if (Lower is { } lower && Upper is { } upper)
        {
            return value < (lower + upper) / 2 ? lower : upper;
        }

        return Lower ?? Upper;
    }
}
