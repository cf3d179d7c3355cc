using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Trials;

/// <summary>A trial is void if a gauge took any of its readings in a period whose readings do not count.</summary>
public static class VoidTrialRule
{
    /// <summary>The keys of the gauges that its readings name.</summary>
    public static IReadOnlyList<string> GaugeKeys(Trial trial) =>
        [.. GaugeUses(trial).Select(use => Gauge.IdOf(use.Number)).Distinct()];

    /// <summary>The numbers of the gauges that make it void.</summary>
    /// <param name="gauges">Those that <see cref="GaugeKeys"/> names. A missing one vouches for nothing.</param>
    public static IReadOnlyList<string> VoidedBy(Trial trial, IReadOnlyList<Gauge> gauges)
    {
        var numbers =
            from use in GaugeUses(trial)
            let gauge = gauges.FirstOrDefault(known => known.Id == Gauge.IdOf(use.Number))
            where gauge is null || gauge.IsSuspectAt(use.At)
            select gauge?.Number ?? use.Number;
        return [.. numbers.Distinct()];
    }

    public static IEnumerable<Fault> Obstacles(Trial trial, IReadOnlyList<Gauge> gauges) =>
        from number in VoidedBy(trial, gauges)
        let cause = Translate(
            $"Trial {trial.Number} is void: gauge {number} measured its samples, and then failed a calibration "
                + $"or had one withdrawn. Coil a new trial, or withdraw this trial's entries back to the first "
                + $"that used the gauge, and measure the samples again with a calibrated one."
        )
        select new Fault(RuleCodes.GaugeNotCalibrated, null, cause);

    private static IEnumerable<(string Number, DateTimeOffset At)> GaugeUses(Trial trial) =>
        from step in new IMeasuredTrialEntry?[] { trial.Coiling, trial.HeatTreatment, trial.LoadTest }
        where step is not null
        from measured in step.Measured
        where measured.Gauge is not null
        select (measured.Gauge!, step.Stamp.At);
}
