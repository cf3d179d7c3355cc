using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Gauges;

/// <summary>
/// The gauges that a command's readings name. A calibration of one of them waits until the command has ended, so a
/// failed calibration either refuses the readings or finds them stored.
/// </summary>
internal sealed class GaugesInUse(IReadOnlyDictionary<string, Gauge?> gauges, PlantCalendar calendar)
{
    public const int Most = 2 * Samples.MaxReadings;

    public IReadOnlyList<Gauge> Registered => [.. gauges.Values.OfType<Gauge>()];

    public PlantCalendar Calendar => calendar;

    /// <summary>When the readings were taken, if that was before today.</summary>
    public DateTimeOffset? UsedAt { get; private init; }

    public static Task<GaugesInUse> LoadAsync(UnitOfWork work, IEnumerable<Reading> readings) =>
        LoadByKeysAsync(work, Touch.Keys(null, null, readings.Take(Most)));

    public static async Task<GaugesInUse> LoadByKeysAsync(UnitOfWork work, IEnumerable<string> keys)
    {
        var gauges = new Dictionary<string, Gauge?>();
        foreach (var key in keys.Order(StringComparer.Ordinal))
        {
            await work.Session.ShareLockAsync(key, work.Cancellation);
            gauges[key] = (await work.Session.ReadStreamAsync(key, work.Cancellation)).Fold<Gauge>();
        }

        return new(gauges, await work.LoadCalendarAsync());
    }

    /// <summary>The same gauges, to be judged by their calibrations at an earlier time.</summary>
    public GaugesInUse At(DateTimeOffset usedAt) => new(gauges, calendar) { UsedAt = usedAt };

    public Gauge? Find(string? number) => number is null ? null : gauges.GetValueOrDefault(Gauge.IdOf(number));

    /// <summary>Refuses readings whose gauge is unknown, overdue, failed or not made for them.</summary>
    public IEnumerable<Fault> Obstacles(
        string field,
        IReadOnlyList<Reading> readings,
        Verification verification,
        bool areInterpolated = false
    )
    {
        var seen = new HashSet<string>();
        foreach (var (index, reading) in readings.Take(Samples.MaxReadings).Index())
        {
            if (reading.Gauge is not { } number)
            {
                continue;
            }

            var ofGauge = seen.Add(Gauge.IdOf(number)) ? Unusable(number) : [];
            var obstacles = ofGauge
                .Concat(Unfit(reading, verification, areInterpolated))
                .Concat(UnusableOnItsDays(reading));
            foreach (var fault in obstacles)
            {
                yield return fault with
                {
                    Field = $"{field}[{index}].gauge",
                };
            }
        }
    }

    /// <summary>Refuses a count if its gauge is unknown, overdue, failed or unsuitable.</summary>
    /// <param name="counted">Null for a check that has no limits, and only passes or fails.</param>
    public IEnumerable<Fault> ObstaclesToCheck(string number, Characteristic? counted, Text name) =>
        Unusable(number).Concat(Find(number) is { } gauge ? GaugeFitRule.ObstaclesToCheck(gauge, counted, name) : []);

    private IEnumerable<Fault> Unusable(string number) =>
        (Find(number), UsedAt) switch
        {
            (null, _) => [Gauge.NotFound("gauge", number)],
            ({ } gauge, null) => GaugeUseRule.Obstacles(gauge, calendar.Today),
            ({ } gauge, { } moment) => UncalibratedAt(moment, gauge),
        };

    private IEnumerable<Fault> UncalibratedAt(DateTimeOffset moment, Gauge gauge)
    {
        var day = calendar.Plant.DayOf(moment);
        return WasCalibratedOn(day, gauge) && !gauge.IsSuspectAt(moment) ? [] : [NotVouchedFor(day, gauge)];
    }

    private static bool WasCalibratedOn(DateOnly day, Gauge gauge) =>
        gauge.Calibrations.Any(one => one.Passed && one.On <= day && day <= one.DueOn);

    private static Fault NotVouchedFor(DateOnly day, Gauge gauge)
    {
        var cause = Translate(
            $"gauge {gauge.Number} has no calibration on record for {day:O}, the day of these readings; if "
                + $"the gauge was in calibration then, record that calibration first"
        );
        return new(RuleCodes.GaugeNotCalibrated, null, cause);
    }

    // A file may be older than its gauge's first calibration, or arrive after the gauge has failed and been mended.
    private IEnumerable<Fault> UnusableOnItsDays(Reading reading)
    {
        if (Find(reading.Gauge) is not { } gauge)
        {
            return [];
        }

        var days = (reading.Origins ?? []).Select(origin => origin.On).OfType<DateOnly>().Distinct().ToList();
        var suspect =
            from day in days
            where gauge.IsSuspectAt(calendar.Plant.EndOf(day))
            let cause = Translate($"the readings that gauge {gauge.Number} gave on {day:O} are invalid")
            select new Fault(RuleCodes.GaugeNotCalibrated, null, cause);
        var uncalibrated =
            from day in days
            where day < calendar.Today && !WasCalibratedOn(day, gauge)
            select NotVouchedFor(day, gauge);
        return suspect.Concat(uncalibrated).Take(1);
    }

    private IEnumerable<Fault> Unfit(Reading reading, Verification verification, bool isInterpolated)
    {
        var unit = Samples.UnitOf(reading.Characteristic, verification);
        return Find(reading.Gauge) is { } gauge && unit is not null
            ? GaugeFitRule.Obstacles(
                gauge,
                reading,
                unit,
                isInterpolated,
                Samples.NameOf(reading.Characteristic, verification)
            )
            : [];
    }
}
