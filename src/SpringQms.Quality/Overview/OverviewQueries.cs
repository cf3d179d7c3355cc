using Marten;
using Npgsql;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Overview;

/// <summary>Counts in the database, so that no lot or reading is brought to the server.</summary>
public sealed class OverviewQueries(
    IQuerySession session,
    DateTimeOffset from,
    DateTimeOffset to,
    CancellationToken cancellation
)
{
    // Every zone's offset is a whole number of quarter hours, so such a span lies in one of the plant's months.
    // Each look into d.data would unpack the row again, so it is taken apart once.
    private string Lots =>
        $"""
            select date_bin('15 minutes', opened, '2000-01-01Z'), w.data ->> 'supplier', count(*)::int,
                count(*) filter (where reported or d.status <> 'Open')::int,
                count(*) filter (where not reported and release is not null and springs = quantity)::int,
                sum(springs), sum(springs - quantity)
            from mt_doc_lot d left join mt_doc_wire_lot w on w.id = d.touched[1],
                jsonb_to_record(d.data) lot (opening jsonb, reports jsonb, release jsonb, quantity int),
                lateral (select (opening -> 'stamp' ->> 'at')::timestamptz opened, reports <> '[]' reported,
                    (opening ->> 'quantity')::int springs) derived
            where {Paging.Around(LotQueries.OpenedAt, from, to)} and opened between $1 and $2
            group by 1, 2
            """;

    private string Defects =>
        $"""
            select key, count(*)::int from mt_doc_nonconformance d,
              lateral (select jsonb_array_elements(d.data -> 'findings') ->> 'key' key
                union select jsonb_array_elements_text(coalesce(d.data -> 'characteristics', '[]'))) named
            where ({NonconformanceQueries.RaisedAt})::timestamptz between $1 and $2 and d.data -> 'lot' is not null
              and {Paging.Around(NonconformanceQueries.RaisedAt, from, to)}
            group by key order by 2 desc, key
            """;

    // A sitting is left out whole if one of its gauges then failed its calibration.
    private const string LeastCapable = """
        select p.data ->> 'number', revision, key, readings, ppk from (
          select d.part_id, sitting.revision, key, count(*)::int readings,
            least(min(upper) - avg(sample), avg(sample) - max(lower)) / nullif(3 * stddev_samp(sample), 0) ppk
          from mt_doc_measurement d,
            jsonb_to_record(d.data) sitting (revision int, lot text, "isWithdrawn" boolean, readings jsonb),
            jsonb_to_recordset(sitting.readings) reading (key text, lower float8, upper float8, "values" float8[]),
            unnest(reading.values) taken (sample)
          where d.place >= $1 and d.place < $2 and sitting.lot is not null and sample is not null
            and "isWithdrawn" is not true
            and not exists (select from unnest($3, $4, $5) void (gauge, since, until)
              where gauge = any(d.touched) and left(d.place, 15) >= since and left(d.place, 15) < until)
          group by 1, 2, 3 having count(*) >= 10) studied
        join mt_doc_part p on p.id = part_id where ppk is not null order by ppk, 1, key limit 10
        """;

    private NpgsqlParameter[] Period => [RawSql.Value(from.ToUniversalTime()), RawSql.Value(to.ToUniversalTime())];

    public async Task<QualityOverview> ReadAsync(DateTimeOffset now)
    {
        var plant = (await session.PlantSettingsAsync(cancellation)).Details ?? new();
        var gauges = await session.Query<Gauge>().ToListAsync(cancellation);

        // These two take nearly all the time, so each has a connection of its own.
        var (tallying, ranking) = (TalliesAsync(plant), LeastCapableAsync(gauges));
        await Task.WhenAll(tallying, ranking);
        var lots = await tallying;
        var months = lots.GroupBy(one => one.Day.AddDays(1 - one.Day.Day), one => one.Tally)
            .Select(month => new MonthTally(month.Key, LotTally.Sum(month)));
        var suppliers = lots.GroupBy(one => one.Supplier, one => one.Tally)
            .Select(same => new SupplierTally(same.Key, LotTally.Sum(same)));
        return new(
            [.. months.OrderBy(month => month.Month)],
            [
                .. suppliers
                    .OrderBy(one => one.Tally.FirstPassYield ?? 1)
                    .ThenBy(one => one.Supplier, StringComparer.Ordinal),
            ],
            await ListAsync(Defects, Period, row => new DefectCount(row.GetString(0), row.GetInt32(1))),
            await session.CausesAsync(from, to, null, cancellation),
            await ranking,
            await AgesAsync(plant, plant.DayOf(now))
        );
    }

    private static LotTally TallyIn(NpgsqlDataReader row) =>
        new(row.GetInt32(2), row.GetInt32(3), row.GetInt32(4), row.GetInt64(5), row.GetInt64(6));

    private Task<List<(DateOnly Day, string? Supplier, LotTally Tally)>> TalliesAsync(PlantDetails plant) =>
        ListAsync(Lots, Period, row =>
            (plant.DayOf(row.GetFieldValue<DateTimeOffset>(0)), row.TextOrNull(1), TallyIn(row))
        );

    private Task<List<Performance>> LeastCapableAsync(IReadOnlyList<Gauge> gauges)
    {
        var suspect = gauges
            .SelectMany(gauge => gauge.SuspectPeriods().Select(period => (gauge.Id, period.From, period.Until)))
            .ToArray();
        NpgsqlParameter[] values =
        [
            RawSql.Value(Measurement.PlaceOf(from)),
            RawSql.Value(Measurement.PlaceOf(to.Year == DateTimeOffset.MaxValue.Year ? to : to.AddMilliseconds(1))),
            RawSql.Value(Array.ConvertAll(suspect, one => one.Id)),
            RawSql.Value(Array.ConvertAll(suspect, one => Measurement.PlaceOf(one.From))),
            RawSql.Value(Array.ConvertAll(suspect, one => Measurement.PlaceOf(one.Until))),
        ];
        return ListAsync(LeastCapable, values, row => new Performance(
            row.GetString(0),
            row.GetInt32(1),
            row.GetString(2),
            row.GetInt32(3),
            row.GetDouble(4)
        ));
    }

    private async Task<List<T>> ListAsync<T>(string sql, NpgsqlParameter[] values, Func<NpgsqlDataReader, T> read)
    {
        await using var connection = await session.DocumentStore.ConnectAsync(cancellation);
        return await connection.RowsAsync(sql, values, cancellation).Select(read).ToListAsync(cancellation);
    }

    private async Task<ReportAges> AgesAsync(PlantDetails plant, DateOnly today)
    {
        var week = await OpenSinceAsync(plant.StartOf(today.AddDays(-6)));
        var month = await OpenSinceAsync(plant.StartOf(today.AddDays(-29)));
        return new(week, month - week, await OpenSinceAsync(null) - month);
    }

    private async Task<int> OpenSinceAsync(DateTimeOffset? moment) =>
        (
            await session.NonconformancesAsync(
                new(NonconformanceStatus.Open) { From = moment },
                new(0, WithTotal: true),
                cancellation
            )
        ).Total
        ?? 0;
}
