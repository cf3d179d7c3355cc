using Marten;
using Npgsql;
using SpringQms.Calculations.Notation;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Overview;

/// <summary>A period's least capable processes and its drifting ones, from one pass over its inspections.</summary>
internal sealed record ProcessSurvey(IReadOnlyList<Performance> LeastCapable, IReadOnlyList<Drift> Drifting)
{
    private const int LeastCapableShown = 10;

    // Its columns are read by their places, since a busy plant has some 50,000 rows in a quarter.
    private const string Readings = """
        select d.part_id, revision, key, unit, lower, upper, array_remove(reading.values, null), gauge,
            left(d.place, 15)::bigint
        from mt_doc_measurement d,
            jsonb_to_record(d.data) inspection (revision int, lot text, "isWithdrawn" boolean, readings jsonb),
            jsonb_to_recordset(readings) reading
                (key text, unit text, lower float8, upper float8, "values" float8[], gauge text)
        where d.place >= $1 and d.place < $2 and lot is not null and "isWithdrawn" is not true
        order by d.place desc
        """;

    public static async Task<ProcessSurvey> OfAsync(
        IDocumentStore store,
        DateTimeOffset from,
        DateTimeOffset to,
        CancellationToken cancellation
    )
    {
        await using var session = store.QuerySession();
        var known = await session.CharacteristicsAsync(cancellation);
        var gauges = await session.Query<Gauge>().ToListAsync(cancellation);
        var suspect = gauges
            .SelectMany(gauge => gauge.SuspectPeriods(), (gauge, period) => (gauge.Id, Period: period))
            .Where(one => one.Period.From <= to && from < one.Period.Until)
            .ToLookup(one => one.Id, one => one.Period);
        await using var connection = await store.ConnectAsync(cancellation);
        var processes = await ReadAsync(connection, Measurement.PlacesOf(from, to), suspect, cancellation);
        var weakest = Ranked(processes, series => series.Ppk, ppk => ppk).Take(LeastCapableShown).ToList();
        var drifting = Ranked(processes, TrendOf, trend => -trend.ShareOfWay).ToList();
        var partIds = weakest.Select(one => one.Key.PartId).Union(drifting.Select(one => one.Key.PartId));
        var numbers = await NumbersOfAsync(connection, [.. partIds], cancellation);
        return new(weakest.ConvertAll(PerformanceOf), drifting.ConvertAll(DriftOf));

        Performance PerformanceOf((ProcessKey Key, double? Ppk) one)
        {
            var (partId, revision, key) = one.Key;
            return new(numbers[partId], revision, key, processes[one.Key].Readings, one.Ppk!.Value)
            {
                OwnName = known.OwnNameOf(key),
            };
        }

        Drift DriftOf((ProcessKey Key, Trend? Trend) one)
        {
            var (partId, revision, key) = one.Key;
            var series = processes[one.Key];
            return new(numbers[partId], revision, key, known.NameOf(key), series.Unit, series.Means, one.Trend!);
        }
    }

    private static Trend? TrendOf(ProcessSeries series) => DriftRule.TrendOf(series.Means, series.Limits);

    /// <summary>The processes that have a figure, from the lowest rank.</summary>
    private static IEnumerable<(ProcessKey Key, T? Figure)> Ranked<T>(
        Dictionary<ProcessKey, ProcessSeries> processes,
        Func<ProcessSeries, T?> figureOf,
        Func<T, double?> rankOf
    ) =>
        processes
            .Select(process => (process.Key, Figure: figureOf(process.Value)))
            .Where(one => one.Figure is not null)
            .OrderBy(one => rankOf(one.Figure!))
            .ThenBy(one => one.Key.PartId, StringComparer.Ordinal)
            .ThenBy(one => one.Key.Characteristic, StringComparer.Ordinal)
            .ThenBy(one => one.Key.Revision);

    private static async Task<Dictionary<ProcessKey, ProcessSeries>> ReadAsync(
        NpgsqlConnection connection,
        (string First, string Beyond) places,
        ILookup<string, SuspectPeriod> suspect,
        CancellationToken cancellation
    )
    {
        var processes = new Dictionary<ProcessKey, ProcessSeries>();
        NpgsqlParameter[] period = [RawSql.Value(places.First), RawSql.Value(places.Beyond)];
        await foreach (var row in connection.RowsAsync(Readings, period, cancellation))
        {
            var key = new ProcessKey(row.GetString(0), row.GetInt32(1), row.GetString(2));
            var unit = row.GetString(3);
            if (!processes.TryGetValue(key, out var series))
            {
                processes[key] = series = new(unit);
            }

            var limits = new Limits(row.GetFieldValue<double?>(4), row.GetFieldValue<double?>(5));
            series.AddEarlier(row.GetFieldValue<double[]>(6), limits, unit, IsVoid(row, suspect));
        }

        return processes;
    }

    private static bool IsVoid(NpgsqlDataReader row, ILookup<string, SuspectPeriod> suspect)
    {
        if (suspect.Count == 0 || row.TextOrNull(7) is not { } gauge)
        {
            return false;
        }

        var measuredAt = new DateTimeOffset(row.GetInt64(8) * TimeSpan.TicksPerMillisecond, TimeSpan.Zero);
        return suspect[Gauge.IdOf(gauge)].Any(period => period.Includes(measuredAt));
    }

    private static async Task<Dictionary<string, string>> NumbersOfAsync(
        NpgsqlConnection connection,
        string[] partIds,
        CancellationToken cancellation
    )
    {
        const string sql = "select id, data ->> 'number' from mt_doc_part where id = any($1)";
        return await connection
            .RowsAsync(sql, [RawSql.Value(partIds)], cancellation)
            .Select(row => KeyValuePair.Create(row.GetString(0), row.GetString(1)))
            .ToDictionaryAsync(cancellationToken: cancellation);
    }
}
