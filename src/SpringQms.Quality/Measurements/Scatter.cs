using SpringQms.Calculations.Process;

namespace SpringQms.Quality.Measurements;

/// <summary>All that Ppk needs of some readings. Two of these add up to that of both their readings.</summary>
/// <param name="Squares">The sum of their squared distances from their mean.</param>
internal readonly record struct Scatter(double Count, double Mean, double Squares, double Lower, double Upper)
{
    /// <summary>How many numbers one takes in a column.</summary>
    public const int Length = 5;

    // Stands for a missing limit, since JSON has no infinity.
    private const double Open = double.MaxValue;

    public static Scatter None { get; } = new(0, 0, 0, -Open, Open);

    /// <summary>Null without a limit, or if the readings do not differ.</summary>
    public double? Ppk
    {
        get
        {
            var margin = Math.Min(Upper - Mean, Mean - Lower);
            return margin == Open || Squares == 0 ? null : margin / (3 * Math.Sqrt(Squares / (Count - 1)));
        }
    }

    public static Scatter Of(Measured reading) =>
        reading
            .Values.OfType<double>()
            .Select(value => new Scatter(1, value, 0, reading.Lower ?? -Open, reading.Upper ?? Open))
            .Aggregate(None, (sum, one) => sum.With(one));

    public static Scatter From(ReadOnlySpan<double> column) =>
        new(column[0], column[1], column[2], column[3], column[4]);

    public double[] ToColumn() => [Count, Mean, Squares, Lower, Upper];

    /// <summary>Pooled about the means, as plain sums of squares would lose a fine scatter to rounding.</summary>
    public Scatter With(Scatter other)
    {
        if (other.Count == 0)
        {
            return this;
        }

        var count = Count + other.Count;
        var (shift, share) = (other.Mean - Mean, other.Count / count);
        return new(
            count,
            Mean + shift * share,
            Squares + other.Squares + shift * shift * Count * share,
            Math.Max(Lower, other.Lower),
            Math.Min(Upper, other.Upper)
        );
    }
}
