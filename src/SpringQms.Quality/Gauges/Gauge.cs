using SpringQms.Calculations.Drawings;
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
    /// <summary>The last day (UTC) on which it may measure; null if it has never passed a calibration or failed its last.</summary>
    public DateOnly? DueOn => Calibrations.Count > 0 ? Calibrations[^1].DueOn : null;

    public static string IdOf(string number) => $"gauge/{Identifier.Fold(number)}";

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

    /// <summary>From the day of the last good calibration before each failed one, until that failure was recorded.</summary>
    internal IEnumerable<(DateTimeOffset From, DateTimeOffset To)> SuspectPeriods() =>
        Calibrations
            .Index()
            .Where(one => !one.Item.Passed)
            .Select(failed =>
                (
                    new DateTimeOffset(
                        Calibrations.Take(failed.Index).LastOrDefault(earlier => earlier.Passed)?.On
                            ?? DateOnly.MinValue,
                        TimeOnly.MinValue,
                        TimeSpan.Zero
                    ),
                    failed.Item.Stamp.At
                )
            );

    /// <summary>Refuses readings that name a gauge which is unknown, overdue or failed.</summary>
    internal static async Task DemandFitAsync(Request request, string field, IReadOnlyList<Reading> readings)
    {
        var (work, _, _, faults) = request;
        foreach (
            var named in readings
                .Index()
                .Where(reading => reading.Item.Gauge is not null)
                .DistinctBy(reading => IdOf(reading.Item.Gauge!))
                .Take(Samples.MaxReadings)
        )
        {
            var (path, number) = ($"{field}[{named.Index}].gauge", named.Item.Gauge!);
            if ((await work.Session.ReadStreamAsync(IdOf(number), work.Cancellation)).Fold<Gauge>() is not { } gauge)
            {
                faults.Add(Refusals.NotFound(path, Translate("gauge", context: "what was not found"), number));
            }
            else if (gauge.DueOn is not { } due)
            {
                faults.Add(
                    RuleCodes.GaugeNotCalibrated,
                    path,
                    Translate($"gauge {gauge.Number} has no valid calibration")
                );
            }
            else if (due < work.Today)
            {
                faults.Add(
                    RuleCodes.GaugeNotCalibrated,
                    path,
                    Translate($"the calibration of gauge {gauge.Number} ran out on {due:O}")
                );
            }
        }
    }
}

/// <summary>An event of a gauge's stream.</summary>
public abstract record GaugeEntry : Entry;

/// <summary>A gauge was registered.</summary>
/// <param name="Number">Its inventory number.</param>
/// <param name="Name">What it is.</param>
[StoredAs("GaugeRegistered")]
public sealed record GaugeRegistered(string Number, string Name) : GaugeEntry;

/// <summary>A gauge was calibrated.</summary>
/// <param name="On">The day of the calibration.</param>
/// <param name="Passed">Whether it was found true.</param>
/// <param name="DueOn">If so, the last day on which it may measure.</param>
/// <param name="Note">The certificate's number, or what was found.</param>
[StoredAs("GaugeCalibrated")]
public sealed record GaugeCalibrated(DateOnly On, bool Passed, DateOnly? DueOn, string? Note) : GaugeEntry;
