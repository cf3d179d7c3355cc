using Marten;
using Npgsql;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Overview;

/// <summary>Sums up a period from the summaries of its lots and sittings.</summary>
public sealed class OverviewQueries(
    IQuerySession session,
    DateTimeOffset from,
    DateTimeOffset to,
    CancellationToken cancellation
)
{
    private const string Suppliers = "select id, data ->> 'supplier' from mt_doc_wire_lot where id = any($1)";

    private string Lots =>
        $"""
            select d.touched[1], d.fate, {Summaries.JsonIf("d.fate is null")}
            from mt_doc_lot d where {Paging.Around(LotQueries.OpenedAt, from, to)}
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

    private NpgsqlParameter[] Period => [RawSql.Value(from.ToUniversalTime()), RawSql.Value(to.ToUniversalTime())];

    public async Task<QualityOverview> ReadAsync(DateTimeOffset now)
    {
        var gauges = await session.Query<Gauge>().ToListAsync(cancellation);

        // The ranking takes longer than all the rest, and has a connection of its own.
        var ranking = LeastCapable.InAsync(session.DocumentStore, from, to, gauges, cancellation);
        var counting = CountAsync(now);
        await Task.WhenAll(ranking, counting);
        return await counting with { LeastCapable = await ranking };
    }

    private async Task<QualityOverview> CountAsync(DateTimeOffset now)
    {
        var plant = (await session.PlantSettingsAsync(cancellation)).Details ?? new();
        var lots = await TalliesAsync(plant);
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
            LeastCapable: [],
            await AgesAsync(plant, plant.DayOf(now))
        );
    }

    private static LotFate FateIn(NpgsqlDataReader row) =>
        LotFate.From(row.Unsummarised<Lot>(2)?.Fate ?? row.GetFieldValue<long[]>(1));

    private async Task<List<(DateOnly Day, string? Supplier, LotTally Tally)>> TalliesAsync(PlantDetails plant)
    {
        var lots = await ListAsync(Lots, [], row => (Wire: row.GetString(0), Fate: FateIn(row)));
        var wires = RawSql.Value(lots.Select(lot => lot.Wire).Distinct().ToArray());
        var suppliers = (
            await ListAsync(Suppliers, [wires], row => (row.GetString(0), row.TextOrNull(1)))
        ).ToDictionary();
        return
        [
            .. lots.Where(lot => from <= lot.Fate.OpenedAt && lot.Fate.OpenedAt <= to)
                .Select(lot =>
                    (plant.DayOf(lot.Fate.OpenedAt), suppliers.GetValueOrDefault(lot.Wire), LotTally.Of(lot.Fate))
                ),
        ];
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
