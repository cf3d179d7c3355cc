using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Shipping;

namespace SpringQms.Quality.Tests;

/// <summary>A plant in Yekaterinburg, five hours ahead of UTC, at 00:02 on 1 January. UTC is still in December.</summary>
public sealed class PlantDayTests(Plant plant) : IClassFixture<Plant>, IAsyncLifetime
{
    private static readonly DateOnly NewYear = new(2091, 1, 1);

    public async ValueTask InitializeAsync()
    {
        SetClock(new(2090, 12, 31, 19, 2, 0, TimeSpan.Zero));
        await plant.DoAsync(Admin, new DescribePlant("why", TimeZone: "Asia/Yekaterinburg"));
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    [Fact]
    public async Task a_shipment_without_a_date_is_of_the_plants_day()
    {
        var lot = await plant.InspectAsync(await plant.LotAsync(), LotTests.Complete);
        await plant.DoAsync(Inspector, new ReleaseLot { Lot = lot.Number });

        lot = await plant.DoAsync(Inspector, new ShipSprings(10, "Works") { Lot = lot.Number });

        Assert.Equal(NewYear, lot.Shipments[0].On);
    }

    [Fact]
    public async Task a_report_has_a_number_of_the_plants_year_whether_a_person_or_the_handler_raises_it()
    {
        var failed = await plant.SubmitAsync(Overstressed);

        var byHand = await plant.DoAsync(Inspector, new RaiseNonconformance("bent", PartNumber: failed.Number));

        Assert.StartsWith("NCR-2091-", failed.Reports[0]);
        Assert.StartsWith("NCR-2091-", byHand.Number);
    }

    [Fact]
    public async Task a_gauge_that_was_due_on_the_plants_yesterday_measures_no_more()
    {
        var lot = await plant.LotAsync();
        var overdue = await GaugeAsync(NewYear.AddMonths(-6), dueOn: NewYear.AddDays(-1));
        var dueToday = await GaugeAsync(NewYear.AddMonths(-6), dueOn: NewYear);

        var refused = await plant.RefusedAsync(Inspector, new RecordInspection([On(overdue)]) { Lot = lot.Number });

        Assert.Equal(["GAUGE_NOT_CALIBRATED"], refused);
        Assert.Single((await plant.InspectAsync(lot, On(dueToday))).Sittings);
    }

    [Fact]
    public async Task a_failed_gauge_holds_what_it_measured_since_the_plants_day_of_its_last_good_calibration_began()
    {
        var gauge = await GaugeAsync(NewYear.AddMonths(-6), dueOn: NewYear);
        var lot = await plant.InspectAsync(await plant.LotAsync(), On(gauge));
        SetClock(new(2091, 1, 1, 6, 0, 0, TimeSpan.Zero));
        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, NewYear, true, NewYear.AddYears(1)));

        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, NewYear, Passed: false));

        Assert.Equal(LotStatus.Held, (await plant.LoadAsync<Lot>(lot.Id)).Status);
    }

    private static Reading On(Gauge gauge) => new("outerDiameter", [38.6], Gauge: gauge.Number);

    private void SetClock(DateTimeOffset moment) => plant.Clock.Shift = moment - DateTimeOffset.UtcNow;

    private async Task<Gauge> GaugeAsync(DateOnly calibratedOn, DateOnly dueOn)
    {
        var gauge = await plant.DoAsync(Inspector, new RegisterGauge(Plant.Unique("G"), "Calliper"));
        return await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, calibratedOn, true, dueOn));
    }
}
