using Marten;
using Npgsql;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Overview;

/// <summary>Sums up a period. It reads only the few values that it needs of each lot and inspection.</summary>
public sealed class OverviewQueries(
    IQuerySession session,
    DateTimeOffset from,
    DateTimeOffset to,
    CancellationToken cancellation
)
{
    // A report that names no characteristic counts under a null key.
    private string Defects =>
        $"""
            select key, count(*)::int from mt_doc_nonconformance d
              left join lateral (select jsonb_array_elements(d.data -> 'findings') ->> 'key' key
                union select jsonb_array_elements_text(coalesce(d.data -> 'characteristics', '[]'))) named on true
            where ({NonconformanceQueries.RaisedAt})::timestamptz between $1 and $2 and {NonconformanceQueries.IsOnLot}
              and {Paging.Around(NonconformanceQueries.RaisedAt, from, to)}
            group by key
            """;

    public async Task<QualityOverview> ReadAsync(DateTimeOffset now)
    {
        // The inspections take most of the time, so they are read beside the rest, on a connection of their own.
        var surveying = ProcessSurvey.OfAsync(session.DocumentStore, from, to, cancellation);
        var counting = CountAsync(now);
        await Task.WhenAll(surveying, counting);
        var survey = await surveying;
        return await counting with { LeastCapable = survey.LeastCapable, Drifting = survey.Drifting };
    }

    /// <summary>Everything but the figures of the processes, which are left empty.</summary>
    private async Task<QualityOverview> CountAsync(DateTimeOffset now)
    {
        var plant = (await session.PlantSettingsAsync(cancellation)).Details ?? new();
        var lots = await session.CountedLotsAsync(from, to, LotGroup.Opened, cancellation);
        var months = lots.GroupBy(lot => MonthOf(plant.DayOf(lot.OpenedAt)))
            .Select(month => new MonthTally(month.Key, LotTally.Of(month)));
        var (defects, unnamed) = await DefectsAsync();
        return new(
            [.. months],
            await SuppliersOfAsync(lots),
            defects,
            await session.CausesAsync(from, to, null, cancellation),
            [],
            await AgesAsync(plant, plant.DayOf(now))
        )
        {
            UnnamedDefects = unnamed,
            SupplierRatings = await session.SupplierRatingsAsync(Day(from), Day(to), cancellation),
        };

        // The calendar's first and last years have no room for a zone's offset.
        DateOnly Day(DateTimeOffset moment) =>
            moment.Year is 1 or 9999 ? DateOnly.FromDateTime(moment.UtcDateTime) : plant.DayOf(moment);
    }

    private static DateOnly MonthOf(DateOnly day) => day.AddDays(1 - day.Day);

    private async Task<List<SupplierTally>> SuppliersOfAsync(IReadOnlyList<CountedLot> lots)
    {
        const string sql = "select id, data ->> 'supplier' from mt_doc_wire_lot where id = any($1)";
        string[] wires = [.. lots.Select(lot => lot.FirstWireId).Distinct()];
        var named = await ListAsync(sql, row => (Id: row.GetString(0), Name: row.TextOrNull(1)), RawSql.Value(wires));
        var directory = await session.SuppliersAsync(cancellation);
        var suppliers = (
            from wire in named
            where wire.Name is not null
            group wire by directory.KeyOf(wire.Name!) into same
            let name = directory.NameOf(same.Select(one => one.Name).Min(StringComparer.Ordinal)!)
            from wire in same
            select (wire.Id, name)
        ).ToDictionary();
        return
        [
            .. lots.GroupBy(lot => suppliers.GetValueOrDefault(lot.FirstWireId))
                .Select(same => new SupplierTally(same.Key, LotTally.Of(same)))
                .OrderBy(one => one.Tally.FirstPassYield ?? 1)
                .ThenBy(one => one.Supplier, StringComparer.Ordinal),
        ];
    }

    private async Task<(List<DefectCount> Named, int Unnamed)> DefectsAsync()
    {
        NpgsqlParameter[] period = [RawSql.Value(from.ToUniversalTime()), RawSql.Value(to.ToUniversalTime())];
        var counts = await ListAsync(Defects, row => (Key: row.TextOrNull(0), Reports: row.GetInt32(1)), period);
        var onWire = await session.AllWireReportsAsync(new() { From = from, To = to }, cancellation);
        counts.AddRange(onWire.Select(_ => ((string?)Nonconformance.Wire, 1)));
        var known = await session.CharacteristicsAsync(cancellation);
        var named = counts
            .Where(one => one.Key is not null)
            .GroupBy(one => one.Key!, one => one.Reports)
            .Select(same => new DefectCount(same.Key, same.Sum()) { OwnName = known.OwnNameOf(same.Key) })
            .OrderByDescending(defect => defect.Reports)
            .ThenBy(defect => defect.Characteristic, StringComparer.Ordinal);
        return ([.. named], counts.Where(one => one.Key is null).Sum(one => one.Reports));
    }

    private async Task<ReportAges> AgesAsync(PlantDetails plant, DateOnly today)
    {
        const string open =
            $"select ({NonconformanceQueries.RaisedAt})::timestamptz from mt_doc_nonconformance d "
            + "where status = 'Open'";
        var raised = await ListAsync(open, row => row.GetFieldValue<DateTimeOffset>(0));
        var onWire = await session.AllWireReportsAsync(new(NonconformanceStatus.Open), cancellation);
        raised.AddRange(onWire.Select(report => report.Raised.Stamp.At));
        var ages = raised.ConvertAll(moment => today.DayNumber - plant.DayOf(moment).DayNumber);
        return new(ages.Count(age => age < 7), ages.Count(age => age is >= 7 and < 30), ages.Count(age => age >= 30));
    }

    private async Task<List<T>> ListAsync<T>(
        string sql,
        Func<NpgsqlDataReader, T> read,
        params NpgsqlParameter[] values
    )
    {
        await using var connection = await session.DocumentStore.ConnectAsync(cancellation);
        return await connection.RowsAsync(sql, values, cancellation).Select(read).ToListAsync(cancellation);
    }
}
