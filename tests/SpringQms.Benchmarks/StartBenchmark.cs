using SpringQms.Testing;

namespace SpringQms.Benchmarks;

internal static class StartBenchmark
{
    public static async Task RunAsync()
    {
        var seconds = new List<double>();
        while (seconds.Count < 12)
        {
            seconds.Add((await TimedRun.OfAsync(null, "calc", Examples.PathOf("valve-spring"))).Seconds);
        }

        Targets.AtMost(
            0.5,
            "calc of one drawing, s",
            seconds.Skip(1).Percentile(0.5),
            $"the median of 11 runs; the slowest took {seconds.Skip(1).Max():F2} s"
        );
    }
}
