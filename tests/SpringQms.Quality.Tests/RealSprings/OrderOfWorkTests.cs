using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using static SpringQms.Quality.Tests.RealSprings.Shop;

namespace SpringQms.Quality.Tests.RealSprings;

[Collection(nameof(Shop))]
public class OrderOfWorkTests(Shop shop)
{
    private readonly Plant plant = shop.Plant;

    private static DateTimeOffset HoursAgo(double hours) => DateTimeOffset.UtcNow.AddHours(-hours);

    [Fact]
    public async Task a_final_inspection_lapses_when_operations_follow_it_unless_they_were_done_before_it()
    {
        var (early, lateEntry) = (await shop.OpenAsync(), await shop.OpenAsync());
        await early.DoAsync(Coiling);
        await early.InspectAsync();
        await early.DoAsync(Tempering, Setting, Coating);
        await lateEntry.InspectAsync();
        foreach (var number in new[] { Coiling, Tempering, Setting, Coating })
        {
            await lateEntry.DoAsync(lateEntry.Operation(number) with { DoneAt = HoursAgo(50 - number) });
        }

        Assert.Equal(["NOT_INSPECTED"], await early.TryReleaseAsync());
        Assert.All((await early.EvidenceAsync()).Requirements, one => Assert.Equal((0, 5), (one.Checked, one.Lapsed)));
        Assert.Empty(await lateEntry.TryReleaseAsync());
        await early.InspectAsync();
        Assert.Empty(await early.TryReleaseAsync());
    }

    [Fact]
    public async Task a_route_that_inspects_before_coating_keeps_its_sizes_and_loads()
    {
        var part = await shop.PartAsync([.. Route[..3], new(OperationKind.Inspection), Route[3]]);
        var lot = await shop.OpenAsync(part: part);
        await lot.DoAsync(Coiling, Tempering, Setting);
        await lot.InspectAsync();
        await lot.DoAsync(50);

        Assert.Empty(await lot.TryReleaseAsync());
    }

    [Fact]
    public async Task tempering_again_ends_the_release_and_calls_for_the_later_operations()
    {
        var lot = await shop.ReleasedAsync();
        await lot.DoAsync(Tempering);

        Assert.Equal((LotStatus.Open, "Waiting 30: 1000"), ((await lot.NowAsync()).Status, await lot.LedgerAsync()));
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, new ShipSprings(1) { Lot = lot.Number }));
    }

    [Fact]
    public async Task only_the_springs_that_were_tempered_first_have_had_the_later_operations()
    {
        var lot = await shop.OpenAsync();
        await lot.DoAsync(Coiling);
        await lot.DoAsync(lot.Operation(Tempering, 1));
        await lot.DoAsync(lot.Operation(Setting, 1000));
        await lot.DoAsync(lot.Operation(Coating, 1000));
        await lot.DoAsync(lot.Operation(Tempering, 999));

        Assert.Equal("Waiting 30: 999, Finished: 1", await lot.LedgerAsync());
        Assert.Equal(999, (await lot.HoldAsync()).Quantity);
    }

    [Fact]
    public async Task an_operation_that_is_dated_before_the_coiling_raises_a_report()
    {
        var lot = await shop.OpenAsync();
        await lot.DoAsync(Coiling, Tempering, Setting);
        await lot.DoAsync(lot.Operation(Coating) with { DoneAt = HoursAgo(5) });

        Assert.Equal(ReportOrigin.Operation, (await lot.HoldAsync()).Origin);
        Assert.Equal("Waiting 40: 1000", await lot.LedgerAsync());
    }

    [Fact]
    public async Task an_operation_that_is_made_up_calls_for_those_after_it_again()
    {
        var lot = await shop.OpenAsync();
        await lot.DoAsync(Coiling, Setting, Coating);
        Assert.Equal("SetAside 20: 1000", await lot.LedgerAsync());

        await lot.CloseAsync(Decision.Rework);
        await lot.DoAsync(Tempering);

        Assert.Equal("Waiting 30: 1000", await lot.LedgerAsync());
    }

    [Fact]
    public async Task the_same_operations_entered_in_another_order_reach_the_same_conclusion()
    {
        var lot = await shop.OpenAsync();
        foreach (var number in new[] { Coating, Coiling, Setting, Tempering })
        {
            await lot.DoAsync(lot.Operation(number) with { DoneAt = HoursAgo(50 - number) });
        }

        await lot.InspectAsync();

        Assert.Equal("Finished: 1000", await lot.LedgerAsync());
        Assert.Empty(await lot.TryReleaseAsync());
    }

    [Fact]
    public async Task rework_for_one_characteristic_calls_for_every_final_requirement_again()
    {
        var lot = await shop.FinishedAsync();
        await lot.InspectAsync();
        await lot.MeasureAsync("outerDiameter", 45);
        await lot.CloseAsync(Decision.Rework);
        await lot.MeasureAsync("outerDiameter", 38.6, 38.6, 38.6, 38.6, 38.6);

        Assert.Equal(
            ["force1", "force2", "totalCoils", "wireDiameter"],
            (await lot.EvidenceAsync()).Unmeasured.Order()
        );
    }

    [Theory]
    [InlineData(InspectionStage.FirstOff)]
    [InlineData(InspectionStage.InProcess)]
    public async Task readings_of_an_earlier_stage_are_not_final_ones(InspectionStage stage)
    {
        var lot = await shop.FinishedAsync();
        await lot.InspectAsync(stage: stage);

        Assert.Equal(["NOT_INSPECTED"], await lot.TryReleaseAsync());
    }

    [Theory]
    [InlineData(3.9, false)]
    [InlineData(72, true)]
    public async Task a_route_limits_the_wait_before_an_operation(double hours, bool isHeld)
    {
        var part = await shop.PartAsync([
            Route[0],
            new(OperationKind.Coating, "Bath"),
            Route[2] with
            {
                LongestWaitHours = 4,
            },
        ]);
        var lot = await shop.OpenAsync(part: part);
        await lot.DoAsync(new RecordOperation(10) { Lot = lot.Number, DoneAt = HoursAgo(100) });
        await lot.DoAsync(new RecordOperation(20) { Lot = lot.Number, DoneAt = HoursAgo(hours) });
        await lot.DoAsync(30);

        Assert.Equal(isHeld ? "SetAside 30: 1000" : "Finished: 1000", await lot.LedgerAsync());
        Assert.Equal(isHeld, (await lot.NowAsync()).Status == LotStatus.Held);
    }

    [Fact]
    public async Task readings_dated_long_before_the_lot_count_only_once_someone_has_answered_for_the_date()
    {
        var lot = await shop.FinishedAsync();
        ValueOrigin[] origins = [new(plant.Clock.Today().AddDays(-400), null, null, null)];
        var readings = ShopLot.GoodReadings(1).Select(reading => reading with { Origins = origins });
        var finished = (await lot.NowAsync()).Updated.At;
        var version = await lot.InspectAsync(new RecordInspection([.. readings]) { Lot = lot.Number });
        Assert.Equal(["NOT_INSPECTED"], await lot.TryReleaseAsync());

        var answer = new CorrectInspection(version, "The clock is wrong.")
        {
            Lot = lot.Number,
            MeasuredAt = finished.AddMilliseconds(1),
        };
        await plant.DoAsync(Inspector, answer);

        Assert.Empty(await lot.TryReleaseAsync());
    }

    [Fact]
    public async Task a_subcontractor_has_springs_until_they_are_counted_back_with_a_certificate()
    {
        var lot = await shop.OpenAsync();
        await lot.DoAsync(Coiling, Tempering, Setting);
        await plant.DoAsync(Operator, new SendToSubcontractor(Coating, "Platers", 900) { Lot = lot.Number });
        var receipt = new ReceiveFromSubcontractor(880, "No. 7") { Lot = lot.Number, Scrapped = 5 };

        Assert.Equal(["OUT_OF_RANGE"], await plant.RefusedAsync(Operator, receipt with { Quantity = 896 }));
        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Operator, receipt with { Certificate = " " }));
        await plant.DoAsync(Operator, receipt);
        Assert.Equal("Waiting 40: 100, Subcontractor 40: 15, Finished: 880, Scrapped: 5", await lot.LedgerAsync());

        var slip = await plant.DoAsync(Operator, new SendToSubcontractor(Coating, "Painters") { Lot = lot.Number });
        Assert.Equal(["NOT_FOUND"], await plant.RefusedAsync(Operator, receipt with { Quantity = 10 }));
        await plant.DoAsync(Operator, new WithdrawDispatch(slip.Updated.Version, "Not sent.") { Lot = lot.Number });
        Assert.Equal(15, Assert.Single((await lot.EvidenceAsync()).Away).Quantity);
    }
}
