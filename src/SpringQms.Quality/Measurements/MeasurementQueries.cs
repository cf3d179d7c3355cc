using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Statistics;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Measurements;

/// <summary>Which inspections a capability study takes, and how.</summary>
public sealed record StudyOptions
{
    /// <summary>Only this lot's.</summary>
    public string? Lot { get; init; }

    /// <summary>
    /// This revision's. Unless stated it is that of the latest inspection; revisions are never mixed.
    /// </summary>
    public int? Revision { get; init; }

    /// <summary>Only those recorded at this moment or later.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>Only those recorded at this moment or earlier.</summary>
    public DateTimeOffset? To { get; init; }

    /// <summary>
    /// The figures and the control limits come from so many first subgroups, and the rest are only charted.
    /// </summary>
    public int? Baseline { get; init; }

    /// <summary>It is of means and ranges, unless most readings are single springs or are one long run.</summary>
    public ChartKind? Chart { get; init; }

    /// <summary>A lower limit in place of the drawing's two. Alone it makes the study one-sided.</summary>
    public double? Lower { get; init; }

    /// <summary>An upper limit in place of the drawing's two. Alone it makes the study one-sided.</summary>
    public double? Upper { get; init; }
}

public static class MeasurementQueries
{
    internal const int MostSubgroups = 1000;

    /// <summary>Oldest first; a slice's key is the measurement's place.</summary>
    public static Task<Page<Measurement>> InOrderAsync(
        this IQueryable<Measurement> all,
        Slice slice,
        CancellationToken cancellation
    ) =>
        all.ToPageAsync(
            rest => rest.Where(one => one.MatchesSql("d.place > ?", slice.After ?? "")).OrderBy(one => one.Place),
            slice,
            cancellation
        );

    public static IQueryable<Measurement> MeasurementsOf(
        this IQuerySession session,
        Part part,
        string? characteristic = null
    ) => session.Query<Measurement>().Where(one => one.PartId == part.Id).Until(part.AsOf).Of(characteristic);

    public static IQueryable<Measurement> MeasurementsOf(this IQuerySession session, Lot lot) =>
        session.Query<Measurement>().Where(one => one.Lot == lot.Number).Until(lot.Updated.At);

    /// <summary>What a gauge measured between a good calibration and a failed one.</summary>
    public static IQueryable<Measurement> SuspectMeasurementsOf(this IQuerySession session, Gauge gauge)
    {
        const string isInPeriod = """
            exists (select from unnest(string_to_array(?, ','), string_to_array(?, ',')) period (since, until)
                where left(d.place, 15) >= since and left(d.place, 15) < until)
            """;
        var periods = gauge.SuspectPeriods().ToList();
        if (periods is [])
        {
            return session.Query<Measurement>().Where(one => one.MatchesSql("false"));
        }

        var starts = periods.ConvertAll(period => Measurement.PlaceOf(period.From));
        var ends = periods.ConvertAll(period => Measurement.PlaceOf(period.Until));
        var (first, last) = (starts.Min(StringComparer.Ordinal)!, ends.Max(StringComparer.Ordinal)!);
        var (allStarts, allEnds) = (string.Join(',', starts), string.Join(',', ends));
        return session
            .Query<Measurement>()
            .TouchedBy(gauge.Id)
            .Where(one => one.MatchesSql("d.place >= ? and d.place < ?", first, last))
            .Where(one => one.MatchesSql(isInPeriod, allStarts, allEnds));
    }

    /// <summary>From the latest inspections of production lots. Trials are not the process, and do not count.</summary>
    public static async Task<Result<Capability>> CapabilityAsync(
        this IQuerySession session,
        Part part,
        string characteristic,
        StudyOptions options,
        CancellationToken cancellation
    )
    {
        if (options.Baseline < 2 || options.Lower >= options.Upper)
        {
            var cause = Translate(
                "the baseline needs at least 2 subgroups, and the lower limit must be below the upper one"
            );
            return new Fault(InputCodes.OutOfRange, "options", cause);
        }

        var key = Samples.KeyOf(characteristic);
        var studied = await session.StudiedSittingsAsync(part, key, options, cancellation);
        if (studied is [] && part.Verification is { } verification)
        {
            var measurable = await session.WithPlanInForceAsync(verification, part.Number, cancellation);
            if (Samples.UnknownName("characteristic", characteristic, measurable) is { } unknown)
            {
                return unknown;
            }
        }

        return CapabilityOf(studied, key, options);
    }

    /// <summary>The capability of one characteristic, from inspections that have been read already.</summary>
    public static Result<Capability> CapabilityOf(List<Measurement> studied, string key, StudyOptions options)
    {
        var readings = studied.ConvertAll(one => (one.Lot, Reading: one.Readings.First(reading => reading.Key == key)));
        var drawn = readings is [.., var (_, last)] ? new Limits(last.Lower, last.Upper) : default;
        var limits = options is { Lower: null, Upper: null } ? drawn : new(options.Lower, options.Upper);
        var subgroups = readings.Select(one => new Subgroup(one.Lot!, [.. one.Reading.Values.OfType<double>()]));
        return Capability.Of([.. subgroups], limits, options.Chart, options.Baseline);
    }

    /// <summary>
    /// The inspections that a study of capability takes, oldest first: one for each of its subgroups.
    /// </summary>
    public static async Task<List<Measurement>> StudiedSittingsAsync(
        this IQuerySession session,
        Part part,
        string key,
        StudyOptions options,
        CancellationToken cancellation
    )
    {
        var inspections = session.MeasurementsOf(part, key).Where(one => one.Lot != null && !one.IsWithdrawn);
        if (options.Lot is { } number)
        {
            var lot = (await session.LoadAsync<Lot>(Lot.IdOf(number), cancellation))?.Number ?? "";
            inspections = inspections.Where(one => one.Lot == lot);
        }

        if ((options.From ?? options.To) is not null)
        {
            var (first, beyond) = Measurement.PlacesOf(options.From ?? default, options.To ?? DateTimeOffset.MaxValue);
            inspections = inspections.Where(one => one.MatchesSql("d.place >= ? and d.place < ?", first, beyond));
        }

        inspections = options.Revision is { } revision
            ? inspections.Where(one => one.Revision == revision)
            : inspections;
        var latest = await inspections
            .OrderByDescending(one => one.Place)
            .Take(MostSubgroups)
            .ToListAsync(cancellation);
        var gauges = await session.LoadManyAsync<Gauge>(cancellation, latest.SelectMany(one => one.Touched).Distinct());
        return [.. latest.Where(one => IsLike(one, latest[0]) && !IsVoid(one, key, gauges)).Reverse()];

        // The plant may have defined its characteristic anew, in another unit.
        bool IsLike(Measurement one, Measurement last) => one.Revision == last.Revision && UnitIn(one) == UnitIn(last);

        string UnitIn(Measurement inspection) => inspection.Readings.First(reading => reading.Key == key).Unit;
    }

    public static Task<Page<Measurement>> NewestFirstAsync(
        this IQueryable<Measurement> all,
        Slice slice,
        CancellationToken cancellation
    ) =>
        all.ToPageAsync(
            rest =>
                rest.Where(one => one.MatchesSql("d.place < ?", slice.After ?? "A"))
                    .OrderByDescending(one => one.Place),
            slice,
            cancellation
        );

    /// <summary>Whether the gauge of this characteristic failed its next calibration.</summary>
    private static bool IsVoid(Measurement inspection, string key, IReadOnlyList<Gauge> gauges) =>
        inspection.Readings.First(reading => reading.Key == key).Gauge is { } number
        && gauges.Any(gauge => gauge.Id == Gauge.IdOf(number) && gauge.IsSuspectAt(inspection.Stamp.At));

    private static IQueryable<Measurement> Until(this IQueryable<Measurement> all, DateTimeOffset? moment)
    {
        var bound = Measurement.PlaceOf(moment ?? default);
        return moment is null ? all : all.Where(one => one.MatchesSql("left(d.place, 15) <= ?", bound));
    }

    private static IQueryable<Measurement> Of(this IQueryable<Measurement> all, string? characteristic)
    {
        const string hasKey = "d.data -> 'readings' @> jsonb_build_array(jsonb_build_object('key', ?::text))";
        var key = FaultList.Quote(Samples.KeyOf(characteristic ?? ""));
        return characteristic is null ? all : all.Where(one => one.MatchesSql(hasKey, key));
    }
}
