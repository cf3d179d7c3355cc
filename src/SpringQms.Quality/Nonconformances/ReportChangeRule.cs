using SpringQms.Calculations.Input;

namespace SpringQms.Quality.Nonconformances;

/// <summary>A closed report never changes.</summary>
public static class ReportChangeRule
{
    public static bool Allows(Nonconformance report) => !Obstacles(report).Any();

    public static IEnumerable<Fault> Obstacles(Nonconformance report)
    {
        if (report.Status == NonconformanceStatus.Closed)
        {
            yield return new(RuleCodes.OutOfOrder, null, Translate($"Report {report.Number} is already closed."));
        }
    }
}
