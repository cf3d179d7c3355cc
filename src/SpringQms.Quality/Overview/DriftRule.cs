using SpringQms.Calculations.Notation;

namespace SpringQms.Quality.Overview;

/// <summary>The straight line that best fits the means of some inspections, taken in order.</summary>
/// <param name="Start">Its value at the first inspection.</param>
/// <param name="End">Its value at the latest.</param>
/// <param name="Limit">The limit of the tolerance that it moves towards.</param>
public sealed record Trend(double Start, double End, double Limit)
{
    /// <summary>The share of the way from its start to the limit that it has gone; above 1 beyond the limit.</summary>
    public double ShareOfWay => (End - Start) / (Limit - Start);
}

/// <summary>A characteristic of one revision whose readings have moved towards a limit in a period.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The revision.</param>
/// <param name="Characteristic">Its key.</param>
/// <param name="Name">What it is called.</param>
/// <param name="Unit">The unit of the means and of the trend.</param>
/// <param name="Means">The mean of each inspection, oldest first.</param>
/// <param name="Trend">The line through them.</param>
public sealed record Drift(
    string PartNumber,
    int Revision,
    string Characteristic,
    Text Name,
    string Unit,
    IReadOnlyList<double> Means,
    Trend Trend
);

/// <summary>
/// Our rule for a drift. The signals of a control chart would not do: nearly every new set-up gives one, however far
/// from its limits the process runs.
/// </summary>
internal static class DriftRule
{
    private const int FewestInspections = 8;
    private const double FewestStandardErrors = 3;
    private const double LeastShareOfWay = 0.25;

    /// <summary>Null unless the means drift. A move towards the middle of the tolerance is no drift.</summary>
    public static Trend? TrendOf(IReadOnlyList<double> means, Limits limits)
    {
        if (means.Count < FewestInspections)
        {
            return null;
        }

        var (middle, mean) = ((means.Count - 1) / 2.0, means.Average());
        var spreadOfPlaces = Enumerable.Range(0, means.Count).Sum(place => Math.Pow(place - middle, 2));
        var slope = means.Select((value, place) => (place - middle) * (value - mean)).Sum() / spreadOfPlaces;
        var residuals = means.Select((value, place) => value - mean - slope * (place - middle));
        var standardError = Math.Sqrt(residuals.Sum(one => one * one) / (means.Count - 2) / spreadOfPlaces);
        var (ahead, behind) = slope > 0 ? (limits.Upper, limits.Lower) : (limits.Lower, limits.Upper);
        if (ahead is not { } limit || Math.Abs(slope) <= FewestStandardErrors * standardError)
        {
            return null;
        }

        var trend = new Trend(mean - slope * middle, mean + slope * middle, limit);
        var isPastMiddle = behind is not { } other || (trend.End - (limit + other) / 2) * slope > 0;
        return isPastMiddle && double.IsFinite(trend.ShareOfWay) && trend.ShareOfWay >= LeastShareOfWay ? trend : null;
    }
}
