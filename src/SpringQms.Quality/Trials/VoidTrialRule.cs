using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Trials;

/// <summary>
/// A trial is void if a gauge took any of its readings, or its machine coiled it, in a period whose work does not
/// count.
/// </summary>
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
            $"Trial {trial.Number} is invalid: gauge {number} measured its springs, and then failed a "
                + $"calibration or had one withdrawn. Coil a new trial, or withdraw this trial's entries back to "
                + $"the first that used the gauge, and measure the springs again with a calibrated one."
        )
        select new Fault(RuleCodes.GaugeNotCalibrated, null, cause);

    /// <param name="machine">The trial's machine; null if it is not registered as equipment.</param>
    public static IEnumerable<Fault> OfMachine(Trial trial, EquipmentItem? machine)
    {
        if (machine?.SuspectPeriods().Any(period => period.Includes(CoiledAt(trial))) == true)
        {
            yield return Refusals.OutOfOrder(
                Translate(
                    $"Trial {trial.Number} is invalid: it was coiled on {machine.Name}, a check of which "
                        + $"has failed or has been withdrawn. Coil a new trial on equipment that has passed its "
                        + $"checks."
                )
            );
        }
    }

    /// <summary>Whether the part's own history notes that the trial which its card would rest on is void.</summary>
    internal static bool IsNotedOn(Part part) =>
        part is { ProvingTrial: { } trial, Voided: { } voided }
        && voided.Any(one => UsesOf(trial, one.TraceKey).Any(use => one.EntryVersions.Contains(use.Version)));

    /// <summary>The trial's entries that were made with a gauge or on a machine.</summary>
    internal static IEnumerable<(int Version, DateTimeOffset At)> UsesOf(Trial trial, string traceKey)
    {
        if (trial.Machine is { } machine && Touch.KeyOfMachine(machine) == traceKey)
        {
            return [(trial.Coiling.Stamp.Version, CoiledAt(trial))];
        }

        var ofGauge = GaugeUses(trial).Where(use => Gauge.IdOf(use.Number) == traceKey);
        return ofGauge.Select(use => (use.Version, use.At)).Distinct();
    }

    internal static DateTimeOffset CoiledAt(Trial trial) => trial.Steps[0].HappenedAt();

    private static IEnumerable<(string Number, int Version, DateTimeOffset At)> GaugeUses(Trial trial) =>
        from step in trial.Steps
        from measured in step.Measured
        where measured.Gauge is not null
        select (measured.Gauge!, step.Stamp.Version, step.HappenedAt());
}
