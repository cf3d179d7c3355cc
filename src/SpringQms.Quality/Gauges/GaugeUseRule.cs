namespace SpringQms.Quality.Gauges;

/// <summary>
/// A gauge may measure from a passed calibration to that one's due date, unless a later one has failed.
/// </summary>
public static class GaugeUseRule
{
    public static bool Allows(Gauge gauge, DateOnly day) => !Obstacles(gauge, day).Any();

    public static IEnumerable<Fault> Obstacles(Gauge gauge, DateOnly day)
    {
        if (gauge.DueOn is not { } due)
        {
            yield return new(
                RuleCodes.GaugeNotCalibrated,
                null,
                Translate($"gauge {gauge.Number} has no valid calibration")
            );
        }
        else if (due < day)
        {
            yield return new(
                RuleCodes.GaugeNotCalibrated,
                null,
                Translate($"the calibration of gauge {gauge.Number} ran out on {due:O}")
            );
        }
    }
}
