namespace SpringQms.Quality.Nonconformances;

/// <summary>A closed report takes only the checks of its actions. Settled springs are not decided on again.</summary>
public static class ReportChangeRule
{
    public static bool Allows(Nonconformance report) => !Obstacles(report).Any();

    public static bool HasSpringsToDecide(Nonconformance report) => Allows(report) && !SettledSprings(report).Any();

    public static IEnumerable<Fault> SettledSprings(Nonconformance report)
    {
        if (report.Settlement is not null)
        {
            var cause = Translate(
                $"The decision on the springs of report {report.Number} has already been carried out."
            );
            yield return Refusals.OutOfOrder(cause);
        }
    }

    public static IEnumerable<Fault> Obstacles(Nonconformance report)
    {
        if (report.Status == NonconformanceStatus.Closed)
        {
            yield return Refusals.OutOfOrder(Translate($"Report {report.Number} is already closed."));
        }
    }
}
