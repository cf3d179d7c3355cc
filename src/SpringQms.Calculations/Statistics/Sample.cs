namespace SpringQms.Calculations.Statistics;

internal static class Sample
{
    public const int LargestRangeSubgroup = 25;

    // The mean and the standard deviation of the range of n normal values, in sigmas, for n from 2 to 25.
    private static readonly double[] MeanRanges =
    [
        1.128,
        1.693,
        2.059,
        2.326,
        2.534,
        2.704,
        2.847,
        2.970,
        3.078,
        3.173,
        3.258,
        3.336,
        3.407,
        3.472,
        3.532,
        3.588,
        3.640,
        3.689,
        3.735,
        3.778,
        3.819,
        3.858,
        3.895,
        3.931,
    ];

    private static readonly double[] RangeSigmas =
    [
        0.853,
        0.888,
        0.880,
        0.864,
        0.848,
        0.833,
        0.820,
        0.808,
        0.797,
        0.787,
        0.778,
        0.770,
        0.763,
        0.756,
        0.750,
        0.744,
        0.739,
        0.734,
        0.729,
        0.724,
        0.720,
        0.716,
        0.712,
        0.708,
    ];

    public static double D2(int size) => MeanRanges[size - 2];

    public static double D3(int size) => RangeSigmas[size - 2];

    /// <summary>Null for fewer than two values, and exactly zero for equal ones.</summary>
    public static double? Sigma(IReadOnlyCollection<double> values)
    {
        if (values.Count < 2)
        {
            return null;
        }

        var mean = values.Average();
        return Range(values) == 0 ? 0 : Math.Sqrt(values.Sum(value => Square(value - mean)) / (values.Count - 1));
    }

    public static double Range(IReadOnlyCollection<double> values) => values.Max() - values.Min();

    /// <summary>
    /// One subgroup's estimate of sigma: its range over d2, or beyond the table its standard deviation over c4.
    /// </summary>
    public static double Within(IReadOnlyCollection<double> values) =>
        values.Count <= LargestRangeSubgroup
            ? Range(values) / D2(values.Count)
            : Sigma(values)!.Value * (4 * values.Count - 3) / (4 * values.Count - 4);
}
