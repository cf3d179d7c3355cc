using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using static SpringQms.Quality.Tests.LotTests;

namespace SpringQms.Quality.Tests;

public class GaugeTests(Plant plant) : IClassFixture<Plant>
{
    // The tester reads up to 400 N, which is 40.79 kgf.
    [Theory]
    [InlineData(GaugeKind.Calliper, "outerDiameter", 38.55, null, true)]
    [InlineData(GaugeKind.Calliper, "outerDiameter", 38.57, null, false)]
    [InlineData(GaugeKind.Calliper, "force2", 38, null, false)]
    [InlineData(GaugeKind.Micrometer, "outerDiameter", 38.55, null, false)]
    [InlineData(GaugeKind.ForceTester, "force2", 38.123, null, true)]
    [InlineData(GaugeKind.ForceTester, "force2", 41, null, false)]
    [InlineData(GaugeKind.ForceTester, "force2", 372.5, UnitSystem.Newton, true)]
    [InlineData(GaugeKind.ForceTester, "force2", 372.2, UnitSystem.Newton, false)]
    public async Task a_reading_is_held_to_its_gauges_kind_range_and_resolution(
        GaugeKind kind,
        string key,
        double value,
        UnitSystem? units,
        bool isAccepted
    )
    {
        var gauge = await plant.GaugeAsync(
            kind switch
            {
                GaugeKind.Calliper => new(kind, 0, 150, 0.05),
                GaugeKind.Micrometer => new(kind, 0, 25, 0.01),
                _ => new(kind, 0, 400, 0.5, UnitSystem.Newton),
            }
        );
        var (lot, tried) = (await plant.LotAsync(), await plant.SubmitAsync());
        Reading[] readings = [new(key, [value], units, gauge.Number)];
        string[] codes = isAccepted ? [] : ["GAUGE_UNSUITABLE"];

        Assert.Equal(
            codes,
            (await plant.TryAsync(Inspector, new RecordInspection(readings) { Lot = lot.Number })).Faults.Select(
                fault => fault.Code
            )
        );
        Assert.Equal(
            codes,
            (
                await plant.TryAsync(Inspector, new RecordTrialCoil("W-1", readings) { PartNumber = tried.Number })
            ).Faults.Select(fault => fault.Code)
        );
    }

    [Fact]
    public async Task a_reading_that_races_a_failed_calibration_is_refused_or_else_suspect_and_held()
    {
        var part = await plant.ApprovedAsync();
        for (var race = 0; race < 25; race++)
        {
            var (gauge, lot) = (await plant.GaugeAsync(), await plant.LotAsync(part));
            var reading = Task.Run(() =>
                plant.TryAsync(Inspector, new RecordInspection(By(gauge)) { Lot = lot.Number })
            );
            gauge = await Task.Run(() => FailAsync(gauge));

            var isStored = (await reading).IsAccepted;
            var suspect = await plant.ReadAsync(session =>
                session.SuspectMeasurementsOf(gauge).CountAsync(Cancellation)
            );
            Assert.Equal(
                isStored ? (1, LotStatus.Held) : (0, LotStatus.Open),
                (suspect, (await plant.LoadAsync<Lot>(lot.Id)).Status)
            );
        }
    }

    [Fact]
    public async Task a_failed_calibration_holds_the_stock_and_lists_what_was_shipped()
    {
        var (gauge, part) = (await plant.GaugeAsync(), await plant.ApprovedAsync());
        var (inStock, halfShipped, shipped) = (
            await ReleasedAsync(0),
            await ReleasedAsync(60),
            await ReleasedAsync(100)
        );

        await FailAsync(gauge);
        await FailAsync(gauge);

        var lots = await Task.WhenAll(
            new[] { inStock, halfShipped, shipped }.Select(lot => plant.LoadAsync<Lot>(lot.Id))
        );
        Assert.Equal(
            [(LotStatus.Held, 1, false), (LotStatus.Held, 1, true), (LotStatus.Shipped, 0, true)],
            lots.Select(lot => (lot.Status, lot.Reports.Count, lot.IsInDoubt))
        );
        var report = await plant.ReportAsync(lots[1].Reports[0]);
        Assert.Equal((ReportOrigin.Calibration, gauge.Number, 40), (report.Origin, report.Gauge, report.Quantity));

        await plant.DoAsync(
            Approver,
            new JudgeShipments(ShipmentJudgement.NotifyCustomer, "letter sent") { Lot = shipped.Number }
        );
        var doubted = await plant.ReadAsync(session => session.LotsInDoubtAsync(new(50), Cancellation));
        Assert.Equal(halfShipped.Id, Assert.Single(doubted.Items).Id);

        await plant.DoAsync(Approver, new CloseNonconformance(report.Number, Decision.Reinspect, "another gauge"));
        Assert.Equal(["NOT_INSPECTED"], await plant.RefusedAsync(Inspector, Release(halfShipped)));
        Assert.Equal(
            40,
            (await plant.DoAsync(Inspector, Release(await plant.InspectAsync(halfShipped, Complete)))).Release.Quantity
        );

        async Task<Lot> ReleasedAsync(int shipping)
        {
            var lot = await plant.DoAsync(
                Inspector,
                Release(await plant.InspectAsync(await plant.LotAsync(part), By(gauge)))
            );
            return shipping > 0
                ? await plant.DoAsync(Inspector, new ShipSprings(shipping, "Customer") { Lot = lot.Number })
                : lot;
        }
    }

    [Fact]
    public async Task a_calibration_dated_by_a_plant_ahead_of_the_server_leaves_no_reading_unsuspected()
    {
        var (gauge, tomorrow) = (await plant.GaugeAsync(), plant.Clock.Today().AddDays(1));
        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, tomorrow, true, tomorrow.AddYears(1)));
        var lot = await plant.InspectAsync(await plant.LotAsync(), By(gauge));

        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, tomorrow, false));

        Assert.Equal(LotStatus.Held, (await plant.LoadAsync<Lot>(lot.Id)).Status);
    }

    [Fact]
    public async Task studies_are_stored_on_the_gauge_with_their_results()
    {
        var gauge = await plant.GaugeAsync();

        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Inspector, new RecordGaugeStudy(gauge.Number, "nothing")));
        await plant.DoAsync(Inspector, new RecordGaugeStudy(gauge.Number, "ten parts", Readings: StudyData.Aiag));

        var study = Assert.Single((await plant.LoadAsync<Gauge>(gauge.Id)).Studies).Crossed.Result;
        Assert.Equal((27.86, 4), (Math.Round(study.Anova.PercentGrr, 2), study.Anova.DistinctCategories));
    }

    private static Reading[] By(Gauge gauge) => [.. Complete.Select(reading => reading with { Gauge = gauge.Number })];

    private Task<Gauge> FailAsync(Gauge gauge) =>
        plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, plant.Clock.Today(), false));
}
