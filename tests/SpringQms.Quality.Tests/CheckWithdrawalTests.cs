using SpringQms.Calculations.Process;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using static SpringQms.Quality.Tests.LotTests;

namespace SpringQms.Quality.Tests;

/// <summary>What calibrations and checks of equipment, and their withdrawals, do to the lots downstream.</summary>
public class CheckWithdrawalTests(Plant plant) : IClassFixture<Plant>
{
    private DateOnly Today => plant.Clock.Today();

    [Fact]
    public async Task a_failed_check_holds_the_lots_made_on_that_equipment_until_it_is_withdrawn()
    {
        var (press, other, part) = (Unique("Press"), Unique("Press"), await plant.ApprovedAsync());
        await plant.DoAsync(Technologist, new RegisterEquipment(press, new(EquipmentKind.Press, ["Stroke"])));
        await plant.DoAsync(
            Inspector,
            new RecordEquipmentCheck(press, "Stroke", Today.AddDays(-9), true, Today.AddDays(9))
        );
        await plant.RouteAsync(
            part.Number,
            new OperationDraft(OperationKind.Setting, press) { OtherEquipment = [other] }
        );
        var (made, unaffected) = (await SetOnAsync(press), await SetOnAsync(other));

        var failed = await plant.DoAsync(Inspector, new RecordEquipmentCheck(press, "Stroke", Today, Passed: false));
        Assert.Equal((LotStatus.Held, LotStatus.Open), (await StatusAsync(made), await StatusAsync(unaffected)));

        await plant.DoAsync(Approver, new WithdrawEquipmentCheck(press, failed.Updated.Version, "another press"));
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, Release(made))).Status);

        async Task<Lot> SetOnAsync(string equipment)
        {
            var lot = await plant.LotAsync(part);
            await plant.DoAsync(Operator, new RecordOperation(10, Equipment: equipment) { Lot = lot.Number });
            return await plant.InspectAsync(lot, Complete);
        }
    }

    [Fact]
    public async Task a_failure_entered_after_the_next_pass_holds_the_lot_and_its_withdrawal_frees_it()
    {
        var gauge = await plant.GaugeAsync();
        var lot = await plant.InspectAsync(await plant.LotAsync(), By(gauge));
        plant.Clock.Shift += TimeSpan.FromDays(3);
        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, Today, true, Today.AddYears(1)));

        gauge = await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, Today.AddDays(-1), Passed: false));
        Assert.Equal((LotStatus.Held, Today.AddYears(1)), (await StatusAsync(lot), gauge.DueOn));

        await plant.DoAsync(Approver, new WithdrawCalibration(gauge.Number, gauge.Updated.Version, "another gauge"));
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, Release(lot))).Status);
    }

    [Fact]
    public async Task withdrawing_the_only_pass_holds_the_stock_and_doubts_the_shipment()
    {
        var gauge = await plant.GaugeAsync();
        var lot = await plant.InspectAsync(await plant.LotAsync(), By(gauge));
        await plant.DoAsync(Inspector, Release(lot));
        await plant.DoAsync(Inspector, new ShipSprings(60, "Customer") { Lot = lot.Number });

        await plant.DoAsync(Inspector, new WithdrawCalibration(gauge.Number, gauge.Updated.Version, "another gauge"));

        lot = await plant.LoadAsync<Lot>(lot.Id);
        Assert.Equal((LotStatus.Held, true), (lot.Status, lot.IsInDoubt));
    }

    private static Reading[] By(Gauge gauge) => [.. Complete.Select(reading => reading with { Gauge = gauge.Number })];

    private async Task<LotStatus> StatusAsync(Lot lot) => (await plant.LoadAsync<Lot>(lot.Id)).Status;
}
