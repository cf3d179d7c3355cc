namespace SpringQms.Benchmarks;

/// <summary>The figures of one run, each beside what it should be.</summary>
internal static class Targets
{
    private static readonly List<(string Line, bool Holds)> Rows = [];

    public static void AtLeast(double target, string name, double value, string made) =>
        Add(name, value, $">= {target}", value >= target, made);

    /// <summary>The ratio of two rates in the round where it is the median.</summary>
    public static void AtLeastInMedian(double target, string name, IEnumerable<(double Ours, double Other)> rounds)
    {
        var pairs = rounds.OrderBy(pair => pair.Ours / pair.Other).ToList();
        var (ratios, median) = (pairs.ConvertAll(pair => pair.Ours / pair.Other), pairs[pairs.Count / 2]);
        AtLeast(
            target,
            name,
            ratios[pairs.Count / 2],
            $"{median.Ours:N0} / {median.Other:N0} a second; rounds from {ratios[0]:F3} to {ratios[^1]:F3}"
        );
    }

    public static void AtMost(double target, string name, double value, string made) =>
        Add(name, value, $"<= {target}", value <= target, made);

    public static int Report()
    {
        Console.WriteLine($"\n{"", -44}{"figure", 9}  {"target", -8}{"", -8}made of");
        Rows.ForEach(row => Console.WriteLine(row.Line));
        return Rows.TrueForAll(row => row.Holds) ? 0 : 1;
    }

    public static double Percentile(this IEnumerable<double> values, double share)
    {
        var sorted = values.Order().ToList();
        return sorted[(int)Math.Ceiling(share * sorted.Count) - 1];
    }

    private static void Add(string name, double value, string target, bool holds, string made) =>
        Rows.Add(($"{name, -44}{value, 9:0.###}  {target, -8}{(holds ? "holds" : "MISSED"), -8}{made}", holds));
}
