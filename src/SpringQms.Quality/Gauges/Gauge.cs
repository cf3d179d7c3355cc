using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Gauges;

/// <summary>A calibration that was a wrong entry.</summary>
/// <param name="Calibration">What was entered.</param>
/// <param name="Withdrawal">Who withdrew it, and why.</param>
public sealed record WithdrawnCalibration(GaugeCalibrated Calibration, CalibrationWithdrawn Withdrawal);

/// <summary>A gauge or a tester.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Number">Its inventory number.</param>
/// <param name="Name">What it is.</param>
/// <param name="Calibrations">Its calibrations in the order of their entry, without the withdrawn ones.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record Gauge(
    string Id,
    string Number,
    string Name,
    IReadOnlyList<GaugeCalibrated> Calibrations,
    Stamp Updated
) : IFolded<Gauge>, ITraceable, IRecord
{
    /// <summary>
    /// The last day on which it may measure; null if it has never passed a calibration or failed its last.
    /// </summary>
    public DateOnly? DueOn => LastCalibration?.DueOn;

    /// <summary>The calibration with the latest day, and of several on that day the one entered last.</summary>
    public GaugeCalibrated? LastCalibration => CheckHistory.LatestOf(Calibrations);

    /// <summary>Its calibrations that were wrong entries; null if it has had none.</summary>
    public IReadOnlyList<WithdrawnCalibration>? WithdrawnCalibrations { get; init; }

    /// <summary>Its kind, range and resolution, if they have been stated.</summary>
    public GaugeSpecification? Specification { get; init; }

    /// <summary>Its studies, oldest first, without the withdrawn ones; null if it has none.</summary>
    public IReadOnlyList<GaugeStudied>? Studies { get; init; }

    public static string IdOf(string number) => Touch.KeyOfGauge(number);

    public static Gauge? Fold(Gauge? state, Entry entry) =>
        entry switch
        {
            GaugeRegistered registered => new(entry.Stamp.Stream, registered.Number, registered.Name, [], entry.Stamp)
            {
                Specification = registered.Specification,
            },
            _ => state is null ? null : state.Evolve(entry) with { Updated = entry.Stamp },
        };

    internal static Fault NotFound(string field, string number) =>
        Refusals.NotFound(field, Translate("gauge", context: "what was not found"), number);

    /// <summary>The periods whose readings do not count, because a calibration failed or was withdrawn.</summary>
    internal IEnumerable<SuspectPeriod> SuspectPeriods()
    {
        var withdrawn =
            from wrong in WithdrawnCalibrations ?? []
            select new WithdrawnCheck(wrong.Calibration, wrong.Withdrawal.Stamp);
        return new CheckHistory(Calibrations, withdrawn).SuspectPeriods();
    }

    /// <summary>Whether a reading taken at this moment does not count.</summary>
    internal bool IsSuspectAt(DateTimeOffset moment) => SuspectPeriods().Any(period => period.Includes(moment));

    private Gauge Evolve(Entry entry) =>
        entry switch
        {
            GaugeCalibrated calibrated => this with { Calibrations = [.. Calibrations, calibrated] },
            GaugeDescribed described => this with { Specification = described.Specification },
            GaugeStudied studied => this with { Studies = [.. Studies ?? [], studied] },
            CalibrationWithdrawn withdrawn => Without(withdrawn),
            GaugeStudyWithdrawn withdrawn => Without(withdrawn),
            _ => this,
        };

    private Gauge Without(CalibrationWithdrawn withdrawn)
    {
        var wrong = Calibrations.Where(one => one.Stamp.Version == withdrawn.EntryVersion).ToList();
        var added = wrong.Select(one => new WithdrawnCalibration(one, withdrawn));
        return this with
        {
            Calibrations = [.. Calibrations.Except(wrong)],
            WithdrawnCalibrations = [.. WithdrawnCalibrations ?? [], .. added],
        };
    }

    private Gauge Without(GaugeStudyWithdrawn withdrawn)
    {
        var standing = Studies?.Where(one => one.Stamp.Version != withdrawn.EntryVersion).ToList();
        return this with { Studies = standing is [] ? null : standing };
    }
}
