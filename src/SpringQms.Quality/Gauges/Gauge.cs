using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Gauges;

/// <summary>A gauge or a tester.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Number">Its inventory number.</param>
/// <param name="Name">What it is.</param>
/// <param name="Calibrations">Its calibrations, oldest first.</param>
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
    public DateOnly? DueOn => Calibrations.Count > 0 ? Calibrations[^1].DueOn : null;

    /// <summary>Its kind, range and resolution, if they have been stated.</summary>
    public GaugeSpecification? Specification { get; init; }

    /// <summary>Its studies, oldest first; null if it has had none.</summary>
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

    /// <summary>
    /// The periods whose readings do not count: for each failed calibration, from the day of the last good one until
    /// the next good one was recorded. No reading is accepted after a failure, so the end of a period does not depend
    /// on the clocks of two servers agreeing.
    /// </summary>
    internal IEnumerable<SuspectPeriod> SuspectPeriods()
    {
        var lastGood = DateTimeOffset.MinValue;
        foreach (var (index, calibration) in Calibrations.Index())
        {
            if (calibration.Passed)
            {
                var day = calibration.DayBegan ?? new(calibration.On, TimeOnly.MinValue, TimeSpan.Zero);

                // A calibration may be dated a day ahead of its entry.
                lastGood = day < calibration.Stamp.At ? day : calibration.Stamp.At;
            }
            else
            {
                var nextGood = Calibrations.Skip(index).FirstOrDefault(later => later.Passed);
                yield return new(lastGood, nextGood?.Stamp.At ?? DateTimeOffset.MaxValue, calibration.Stamp);
            }
        }
    }

    /// <summary>Whether a reading taken at this moment does not count, because a calibration failed.</summary>
    internal bool IsSuspectAt(DateTimeOffset moment) => SuspectPeriods().Any(period => period.Includes(moment));

    private Gauge Evolve(Entry entry) =>
        entry switch
        {
            GaugeCalibrated calibrated => this with { Calibrations = [.. Calibrations, calibrated] },
            GaugeDescribed described => this with { Specification = described.Specification },
            GaugeStudied studied => this with { Studies = [.. Studies ?? [], studied] },
            _ => this,
        };
}
