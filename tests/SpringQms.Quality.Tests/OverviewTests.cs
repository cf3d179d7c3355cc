using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Overview;
using SpringQms.Quality.WireLots;
using static SpringQms.Quality.Tests.LotTests;

namespace SpringQms.Quality.Tests;

public class OverviewTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task a_period_counts_its_lots_defects_causes_and_the_age_of_reports()
    {
        var (part, wire) = (await plant.ApprovedAsync(), Unique("W"));
        await plant.DoAsync(Inspector, new RegisterWireLot(wire) { Supplier = "Mill" });
        await plant.LotAsync(part);
        var (start, before) = (plant.Clock.GetUtcNow(), await OverviewAsync(plant.Clock.GetUtcNow()));
        await plant.DoAsync(Inspector, Release(await plant.InspectAsync(await plant.LotAsync(part, wire), Complete)));
        await plant.LotAsync(part);
        var held = await plant.InspectAsync(await plant.LotAsync(part, wire), Read("force2", 41));
        var report = held.Reports[0];
        await plant.DoAsync(Approver, new DisposeSprings(report, [new(Decision.Scrap, 30), new(Decision.UseAsIs, 70)]));
        await plant.DoAsync(Inspector, new RecordCause(report, CauseCategory.Machine, "The tool had moved."));
        await plant.DoAsync(Approver, new CloseNonconformance(report, null, "Sorted."));
        await plant.DoAsync(Inspector, new RaiseNonconformance("Rust.", PartNumber: part.Number));

        var overview = await OverviewAsync(start);
        var later = await OverviewAsync(start, daysLater: 7);

        Assert.Equal(new(Lots: 3, Decided: 2, RightFirstTime: 1, Springs: 300, Lost: 30), overview.Total);
        Assert.Equal((0.5, 0.1), (overview.Total.FirstPassYield, overview.Total.ScrapRate));
        Assert.Equal([new("Mill", new(2, 2, 1, 200, 30)), new(null, new(1, 0, 0, 100, 0))], overview.Suppliers);
        Assert.Equal([new("force2", 1)], overview.Defects);
        Assert.Contains(overview.Causes, cause => cause is { Category: CauseCategory.Machine, Reports: 1 });
        Assert.Equal(new(before.OpenReports.UpToWeek + 1, 0, 0), overview.OpenReports);
        Assert.Equal(new(0, before.OpenReports.UpToWeek + 1, 0), later.OpenReports);
        Assert.Equal((null, null), (before.Total.FirstPassYield, before.Total.ScrapRate));
    }

    [Fact]
    public async Task springs_that_are_split_off_and_merged_are_made_once_and_scrapped_once()
    {
        var (part, lots) = (await plant.ApprovedAsync(), new ShippedLots(plant));
        var start = plant.Clock.GetUtcNow();
        var (parent, other) = (await lots.OpenAsync(part), await lots.OpenAsync(part));
        await ScrapAsync(parent, 10);
        var child = await lots.SplitAsync(parent, 300);
        await ScrapAsync(child, 20);
        await ScrapAsync(await lots.MergeAsync(other, child), 40);

        var total = (await OverviewAsync(start)).Total;

        Assert.Equal((2000, 70), (total.Springs, total.Lost));

        Task ScrapAsync(Lot lot, int springs) =>
            plant.DoAsync(Inspector, new ScrapLot("Bent.") { Lot = lot.Number, Quantity = springs });
    }

    [Fact]
    public async Task each_group_lists_its_lots_and_a_split_after_the_release_spoils_no_yield()
    {
        var (part, lots) = (await plant.ApprovedAsync(), new ShippedLots(plant));
        var start = plant.Clock.GetUtcNow();
        var (bent, parent, cutShort) = (
            await lots.OpenAsync(part),
            await lots.ReleasedAsync(part),
            await lots.ReleasedAsync(part)
        );
        await plant.DoAsync(Inspector, new ScrapLot("Bent.") { Lot = bent.Number, Quantity = 10 });
        var child = await lots.SplitAsync(parent, 300);
        await lots.ShipAsync(parent, 700);
        await lots.ShipAsync(cutShort, 400);
        await plant.DoAsync(Inspector, new ScrapLot("Dropped.") { Lot = cutShort.Number });

        Assert.Equal([bent.Number, cutShort.Number], await ListAsync(LotGroup.WithScrap));
        Assert.Contains(parent.Number, await ListAsync(LotGroup.RightFirstTime));
        Assert.Equal([cutShort.Number], await ListAsync(LotGroup.NotRightFirstTime));
        Assert.Equal([bent.Number, parent.Number, cutShort.Number, child.Number], await ListAsync(LotGroup.Opened));

        async Task<IEnumerable<string>> ListAsync(LotGroup group) =>
            (
                await plant.ReadAsync(session =>
                    session.CountedLotsAsync(start, DateTimeOffset.MaxValue, group, Cancellation)
                )
            ).Select(lot => lot.Number);
    }

    [Fact]
    public async Task reports_on_wire_and_those_that_name_nothing_are_in_the_pareto_charts()
    {
        var lot = await plant.LotAsync();
        var start = plant.Clock.GetUtcNow();
        string[] wires = [Unique("W"), Unique("W"), Unique("W"), Unique("W")];
        foreach (var number in wires)
        {
            await plant.DoAsync(Inspector, new RegisterWireLot(number));
            await plant.DoAsync(Inspector, new ReportWire("Rust.") { Number = number });
        }

        await plant.DoAsync(Approver, new RejectWire("Pitted.") { Number = wires[0] });
        await plant.DoAsync(Approver, new AcceptWire("Cleaned.") { Number = wires[1] });
        await plant.DoAsync(Approver, new AcceptWire("Another coil.") { Number = wires[2], WasMistake = true });
        await plant.DoAsync(Inspector, new RaiseNonconformance("Burrs.", lot.Number, null, 5));

        var overview = await OverviewAsync(start);

        Assert.Equal([new("wire", 4)], overview.Defects);
        Assert.Equal(1, overview.UnnamedDefects);
        Assert.Equal(
            [(null, 2), (CauseCategory.Material, 2), (CauseCategory.Other, 1)],
            overview.Causes.Select(cause => (cause.Category, cause.Reports))
        );
    }

    [Fact]
    public async Task a_drift_and_a_ppk_are_those_of_the_chart_of_the_same_period()
    {
        var part = await plant.ApprovedAsync();
        var lot = await plant.InspectAsync(await plant.LotAsync(part), Read("outerDiameter", 38.31, 38.89));
        var start = plant.Clock.GetUtcNow();
        double[] means = [38.6, 38.62, 38.64, 38.66, 38.68, 38.7, 38.72, 38.74];
        foreach (var mean in means)
        {
            await plant.InspectAsync(lot, Read("outerDiameter", mean - 0.01, mean + 0.01));
        }

        var overview = await OverviewAsync(start);
        var chart = await plant.ReadAsync(session =>
            session.CapabilityAsync(part, "outerDiameter", new() { From = start }, Cancellation)
        );

        var (drift, least) = (Assert.Single(overview.Drifting), Assert.Single(overview.LeastCapable));
        Assert.Equal((part.Number, "outerDiameter"), (drift.PartNumber, drift.Characteristic));
        Assert.Equal(means, drift.Means.Select(mean => Math.Round(mean, 9)));
        Assert.Equal(0.14 / 0.3, drift.Trend.ShareOfWay, 9);
        Assert.Equal((16, 16), (least.Count, chart.Value.Count));
        Assert.Equal(chart.Value.Ppk.Value, least.Ppk, 9);
    }

    [Fact]
    public async Task capability_leaves_out_withdrawn_readings_and_those_of_a_gauge_that_failed()
    {
        var (start, lot, gauge) = (plant.Clock.GetUtcNow(), await plant.LotAsync(), await plant.GaugeAsync());
        await plant.InspectAsync(lot, Read("outerDiameter", 38.6, 38.6, 38.6, 38.6, 38.6));
        await plant.InspectAsync(lot, Read("outerDiameter", 38.8, 38.8, 38.8, 38.8, 38.8), Read("force2", 37, 38));
        await plant.InspectAsync(lot, Read("outerDiameter", 38.4) with { Gauge = gauge.Number });
        lot = await plant.InspectAsync(lot, Read("outerDiameter", 38.3));
        await plant.DoAsync(
            Inspector,
            new WithdrawInspection(lot.Sittings[^1].Stamp.Version, "typo") { Lot = lot.Number }
        );
        await plant.DoAsync(
            Inspector,
            new RecordCalibration(gauge.Number, DateOnly.FromDateTime(DateTime.UtcNow), false)
        );

        var least = Assert.Single((await OverviewAsync(start)).LeastCapable);

        // The mean is 38.7 and s is 0.1·√(10/9); the nearer limit is 38.9.
        Assert.Equal(("outerDiameter", 10), (least.Characteristic, least.Count));
        Assert.Equal(0.2 / (0.3 * Math.Sqrt(10.0 / 9)), least.Ppk, 9);
    }

    [Fact]
    public async Task a_fine_scatter_of_unequal_sittings_is_pooled_exactly_and_none_at_all_is_left_out()
    {
        var (start, lot) = (plant.Clock.GetUtcNow(), await plant.LotAsync());
        double?[] same = [.. Enumerable.Repeat<double?>(37.7, 7)];
        await plant.InspectAsync(lot, Read("outerDiameter", 38.500001, null, 38.500003), Read("force2", same));
        await plant.InspectAsync(lot, Read("outerDiameter", 38.500002), Read("force2", same));
        await plant.InspectAsync(lot, Read("outerDiameter", [.. Enumerable.Repeat<double?>(38.500002, 8)]));

        var least = Assert.Single((await OverviewAsync(start)).LeastCapable);

        // The mean is 38.500002 and s is 0.000001·√(2/10); the nearer limit is 38.3.
        Assert.Equal(("outerDiameter", 11), (least.Characteristic, least.Count));
        Assert.Equal(1, least.Ppk / (0.200002 / (0.000003 * Math.Sqrt(0.2))), 6);
    }

    private Task<QualityOverview> OverviewAsync(DateTimeOffset from, int daysLater = 0) =>
        plant.ReadAsync(session =>
            new OverviewQueries(session, from, DateTimeOffset.MaxValue, Cancellation).ReadAsync(
                plant.Clock.GetUtcNow().AddDays(daysLater)
            )
        );
}
