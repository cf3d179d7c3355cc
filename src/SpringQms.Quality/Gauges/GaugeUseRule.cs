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
            var cause = Translate(
                $"gauge {gauge.Number} has no valid calibration; choose another gauge, or record its calibration"
            );
            yield return new(RuleCodes.GaugeNotCalibrated, null, cause);
        }
        else if (due < day)
        {
            var cause = Translate(
                $"the calibration of gauge {gauge.Number} ran out on {due:O}; choose another gauge, or "
                    + $"record a new calibration"
            );
            yield return new(RuleCodes.GaugeNotCalibrated, null, cause);
        }
    }
}
