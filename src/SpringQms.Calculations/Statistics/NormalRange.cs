using MathNet.Numerics.Distributions;
using MathNet.Numerics.Integration;

namespace SpringQms.Calculations.Statistics;

/// <summary>
/// The range of some normal values, in sigmas. AIAG's factors need more digits than the charts' table has.
/// </summary>
internal static class NormalRange
{
    private const double Reach = 8;
    private const int Nodes = 96;

    /// <summary>d2, whose inverse is K1.</summary>
    public static double Mean(int count) => GaussLegendreRule.Integrate(x => Covers(x, x, count), -Reach, Reach, Nodes);

    /// <summary>d2* for a single range, whose inverse is K2 or K3.</summary>
    public static double RootMeanSquare(int count)
    {
        var half = GaussLegendreRule.Integrate(
            high => GaussLegendreRule.Integrate(low => Covers(low, high, count), -Reach, high, Nodes),
            -Reach,
            Reach,
            Nodes
        );
        return Math.Sqrt(2 * half);
    }

    /// <summary>The chance that the least value is below the one bound and the greatest above the other.</summary>
    private static double Covers(double low, double high, int count)
    {
        var belowLow = Normal.CDF(0, 1, low);
        var belowHigh = Normal.CDF(0, 1, high);
        return 1 - Math.Pow(1 - belowLow, count) - Math.Pow(belowHigh, count) + Math.Pow(belowHigh - belowLow, count);
    }
}
