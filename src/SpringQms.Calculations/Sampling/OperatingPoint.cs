using MathNet.Numerics.Distributions;

namespace SpringQms.Calculations.Sampling;

/// <summary>A point of an operating curve.</summary>
/// <param name="PercentDefective">The process's defectives, or defects, in a hundred units.</param>
/// <param name="Acceptance">The chance that a lot of it is accepted, from 0 to 1.</param>
public sealed record OperatingPoint(double PercentDefective, double Acceptance)
{
    private const int Steps = 50;
    private const double HardlyEver = 0.01;

    /// <summary>By the binomial law, which takes the lot as part of a steady process.</summary>
    public static IReadOnlyList<OperatingPoint> CurveOf(int sampleSize, int mostAccepted) =>
        Curve(share => mostAccepted >= sampleSize ? 1 : Binomial.CDF(share, sampleSize, mostAccepted), worst: 1);

    /// <summary>From a faultless process to one whose lots are hardly ever accepted.</summary>
    internal static IReadOnlyList<OperatingPoint> Curve(Func<double, double> acceptance, double worst)
    {
        var end = 1e-4;
        while (end < worst && acceptance(end) > HardlyEver)
        {
            end = Math.Min(worst, end * 1.25);
        }

        var shares = Enumerable.Range(1, Steps).Select(step => end * step / Steps);
        return [new(0, 1), .. shares.Select(share => new OperatingPoint(100 * share, acceptance(share)))];
    }
}
