namespace SpringQms.Calculations;

internal static class Maths
{
    // Math.Pow is several times slower, and the Monte Carlo estimate calls these millions of times.
    public static double Square(double value) => value * value;

    public static double Cube(double value) => value * value * value;

    public static double Fourth(double value) => Square(value * value);

    /// <summary>Where a monotonic function takes a value, or the nearer end if it never does.</summary>
    public static double Solve(Func<double, double> function, double value, double from, double to)
    {
        var rises = function(to) > function(from);
        for (var step = 0; step < 60; step++)
        {
            var middle = (from + to) / 2;
            (from, to) = function(middle) < value == rises ? (middle, to) : (from, middle);
        }

        return (from + to) / 2;
    }

    /// <summary>Along straight lines between a table's rows, the first and last going on.</summary>
    public static double Interpolate(ReadOnlySpan<double> arguments, ReadOnlySpan<double> values, double argument)
    {
        var row = 1;
        while (row < arguments.Length - 1 && argument > arguments[row])
        {
            row++;
        }

        return double.Lerp(
            values[row - 1],
            values[row],
            (argument - arguments[row - 1]) / (arguments[row] - arguments[row - 1])
        );
    }
}
