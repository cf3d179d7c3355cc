using SpringQms.Calculations.Process;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;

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
) : IFolded<Gauge>, ITraceable
{
    /// <summary>
    /// The last day (UTC) on which it may measure; null if it has never passed a calibration or failed its last.
    /// </summary>
    public DateOnly? DueOn => Calibrations.Count > 0 ? Calibrations[^1].DueOn : null;

    public static string IdOf(string number) => Touch.KeyOfGauge(number);

    public static Gauge? Fold(Gauge? state, Entry entry) =>
        entry switch
        {
            GaugeRegistered registered => new(entry.Stamp.Stream, registered.Number, registered.Name, [], entry.Stamp),
            GaugeCalibrated calibrated when state is not null => state with
            {
                Calibrations = [.. state.Calibrations, calibrated],
                Updated = entry.Stamp,
            },
            _ => state,
        };

    /// <summary>
    /// From the day of the last good calibration before each failed one, until that failure was recorded.
    /// </summary>
    internal IEnumerable<(DateTimeOffset From, DateTimeOffset To)> SuspectPeriods()
    {
        var lastGood = DateOnly.MinValue;
        foreach (var calibration in Calibrations)
        {
            if (calibration.Passed)
            {
                lastGood = calibration.On;
            }
            else
            {
                yield return (new(lastGood, TimeOnly.MinValue, TimeSpan.Zero), calibration.Stamp.At);
            }
        }
    }

    /// <summary>Refuses readings that name a gauge which is unknown, overdue or failed.</summary>
    internal static async Task DemandFitAsync(CommandContext request, string field, IReadOnlyList<Reading> readings)
    {
        var (work, _, _, faults) = request;
        var withGauge = readings.Index().Where(reading => reading.Item.Gauge is not null);
        foreach (
            var (index, reading) in withGauge.DistinctBy(named => IdOf(named.Item.Gauge!)).Take(Samples.MaxReadings)
        )
        {
            var path = $"{field}[{index}].gauge";
            var entries = await work.Session.ReadStreamAsync(IdOf(reading.Gauge!), work.Cancellation);
            if (entries.Fold<Gauge>() is { } gauge)
            {
                faults.AddRange(GaugeUseRule.Obstacles(gauge, work.Today).Select(fault => fault with { Field = path }));
            }
            else
            {
                faults.Add(Refusals.NotFound(path, Translate("gauge", context: "what was not found"), reading.Gauge!));
            }
        }
    }
}
