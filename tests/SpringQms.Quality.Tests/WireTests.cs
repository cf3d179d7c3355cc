using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.WireLots;
using static SpringQms.Quality.Tests.LotTests;

namespace SpringQms.Quality.Tests;

/// <summary>What a decision on a wire lot does to the lots that are made of it.</summary>
public class WireTests(Plant plant) : IClassFixture<Plant>
{
    private static readonly WireReceipt Receipt = new("Spring wire", "4.5 ±0.04", 500, new(2021, 3, 9));

    [Fact]
    public async Task rejected_wire_stops_its_lots_at_once_and_puts_their_shipments_in_doubt()
    {
        var lot = await plant.DoAsync(Inspector, Release(await InspectedLotAsync()));
        var ship = new ShipSprings(40, "Customer") { Lot = lot.Number };
        await plant.DoAsync(Inspector, ship);

        await plant.DoAsync(Approver, new RejectWire("Seams.") { Number = lot.WireLot });

        Assert.False((await plant.TryAsync(Inspector, ship)).IsAccepted);
        Assert.Equal(["WIRE_UNSUITABLE"], await plant.RefusedAsync(Inspector, Sister(lot)));
        lot = await UntilAsync(lot, now => now is { Status: LotStatus.Held, IsInDoubt: true });
        var report = await plant.ReportAsync(lot.OpenReports.Single());
        Assert.Equal((ReportOrigin.WireRejection, 60), (report.Origin, report.Quantity));
        Assert.Equal(40, lot.Doubts.Single().Raised.Quantity);
    }

    [Fact]
    public async Task a_mistyped_measurement_holds_the_lot_until_an_approver_accepts_the_wire()
    {
        var lot = await InspectedLotAsync();
        var number = lot.WireLot;
        var wire = await plant.DoAsync(Inspector, new ReceiveWire(number, "Mill", Receipt, null, Diameter(45.1)));
        await UntilAsync(lot, now => now.Status == LotStatus.Held);

        var version = wire.Measurements.Single().Stamp.Version;
        await plant.DoAsync(
            Inspector,
            new CorrectWireMeasurement(version, Diameter(4.51), "A slip.") { Number = number }
        );
        Assert.False((await plant.TryAsync(Inspector, Release(lot))).IsAccepted);
        await plant.DoAsync(Approver, new AcceptWire("A slip.") { Number = number, WasMistake = true });

        await UntilAsync(lot, now => now.OpenReports is []);
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, Release(lot))).Status);
        Assert.Empty((await plant.VerifyAsync()).Findings);

        static WireMeasurement Diameter(double value) => new() { Diameter = value };
    }

    [Fact]
    public async Task a_certificate_that_arrives_with_the_receipt_is_judged_against_the_lots_already_made()
    {
        var lot = await InspectedLotAsync();
        var thicker = new Certificate("H-1", 5, 163, UnitSystem.Kgf);

        var wire = await plant.DoAsync(
            Inspector,
            new ReceiveWire(lot.WireLot, "Mill", Receipt with { Size = 5 }, thicker)
        );

        lot = await UntilAsync(lot, now => now.Status == LotStatus.Held);
        Assert.Null(wire.Doubted);
        Assert.Equal(ReportOrigin.WireCertificate, (await plant.ReportAsync(lot.OpenReports.Single())).Origin);
    }

    [Fact]
    public async Task wire_that_is_returned_to_its_supplier_by_one_lots_report_is_rejected_for_its_sister_too()
    {
        var lot = await InspectedLotAsync();
        var sister = await plant.DoAsync(Inspector, Sister(lot));
        var raise = new RaiseNonconformance("Seams.", lot.Number) { Characteristics = [Nonconformance.Wire] };
        var report = await plant.DoAsync(Inspector, raise);

        await plant.DoAsync(Approver, new CloseNonconformance(report.Number, Decision.ReturnToSupplier, "Seams."));

        var wire = await plant.LoadAsync<WireLot>(WireLot.IdOf(lot.WireLot));
        Assert.Equal((WireStatus.Rejected, report.Number), (wire.Status, wire.Rejections.Single().Report));
        await UntilAsync(sister, now => now.Status == LotStatus.Held);
    }

    [Fact]
    public async Task a_plant_may_demand_that_wire_is_accepted_before_a_lot_opens_on_it()
    {
        var lot = await InspectedLotAsync();
        await plant.DoAsync(Admin, new ChangeSettings("An audit.") { WireAcceptedFirst = true });
        try
        {
            Assert.Equal(["WIRE_UNSUITABLE"], await plant.RefusedAsync(Inspector, Sister(lot)));
            await plant.DoAsync(Inspector, new AcceptWire("Old stock.") { Number = lot.WireLot });
            Assert.Equal(LotStatus.Open, (await plant.DoAsync(Inspector, Sister(lot))).Status);
        }
        finally
        {
            await plant.DoAsync(Admin, new ChangeSettings("For the other tests.") { WireAcceptedFirst = false });
        }
    }

    private static OpenLot Sister(Lot lot) => new(lot.Opening.PartNumber, Unique("L"), lot.WireLot, 100);

    private async Task<Lot> InspectedLotAsync() =>
        await plant.InspectAsync(await plant.LotAsync(wire: Unique("W")), Complete);

    private Task<Lot> UntilAsync(Lot lot, Func<Lot, bool> isAwaited) =>
        Eventually.UntilAsync(() => plant.LoadAsync<Lot>(lot.Id), isAwaited);
}
