using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;
using static SpringQms.Quality.Tests.LotTests;

namespace SpringQms.Quality.Tests;

/// <summary>What a decision on a wire lot does to the lots that are made of it.</summary>
public class WireTests(Plant plant) : IClassFixture<Plant>
{
    private static readonly WireReceipt Receipt = new("Spring wire", "4.5 ±0.04", 500, new(2021, 3, 9));
    private static readonly Certificate Suitable = new("H-1", 4.52, 163, UnitSystem.Kgf);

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
    public async Task wire_of_another_grade_opens_no_lot_and_holds_those_that_were_opened_before_its_receipt()
    {
        var lot = await InspectedLotAsync();
        await plant.DoAsync(
            Inspector,
            new ReceiveWire(lot.WireLot, "Mill", Receipt with { Grade = "51ХФА" }, Suitable)
        );
        await UntilAsync(lot, now => now.WireFit is not null);
        await plant.DoAsync(Inspector, Release(lot));

        var asDelivered = new CorrectWireReceipt(Receipt with { Grade = "Сталь 65Г" }, "The label says so.")
        {
            Number = lot.WireLot,
        };
        await plant.DoAsync(Inspector, asDelivered);

        Assert.Equal(["WIRE_UNSUITABLE"], await plant.RefusedAsync(Inspector, Sister(lot)));
        lot = await UntilAsync(lot, now => now.Status == LotStatus.Held);
        Assert.Equal("deliveredGrade", Assert.Single((await plant.ReportAsync(lot.OpenReports.Single())).Findings).Key);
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

    [Fact]
    public async Task a_failed_gauge_ends_the_acceptance_of_the_wire_that_it_measured_and_of_no_other()
    {
        var (gauge, sound) = (await plant.GaugeAsync(), await plant.GaugeAsync());
        var (wire, other) = (await AcceptedAsync(gauge), await AcceptedAsync(sound));

        gauge = await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, plant.Clock.Today(), Passed: false));

        wire = await plant.LoadAsync<WireLot>(wire.Id);
        Assert.Equal(WireStatus.Quarantined, wire.Status);
        Assert.Equal(WireStatus.Accepted, (await plant.LoadAsync<WireLot>(other.Id)).Status);
        Assert.Equal([Outcome.Pass, Outcome.NotRun], wire.Checks.Select(check => check.Outcome));
        Assert.Contains($"is invalid: gauge {gauge.Number}", wire.Checks[1].Finding.En);
        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Inspector, new AcceptWire { Number = wire.Number }));

        await plant.DoAsync(Approver, new WithdrawCalibration(gauge.Number, gauge.Updated.Version, "Another gauge."));
        wire = await plant.DoAsync(Inspector, new AcceptWire { Number = wire.Number });
        Assert.Equal([Outcome.Pass, Outcome.Pass], wire.Checks.Select(check => check.Outcome));

        async Task<WireLot> AcceptedAsync(Gauge by)
        {
            var (number, measured) = (Unique("W"), new WireMeasurement { Diameter = 4.51, Gauge = by.Number });
            await plant.DoAsync(Inspector, new ReceiveWire(number, "Mill", Receipt, Suitable, measured));
            return await plant.DoAsync(Inspector, new AcceptWire { Number = number });
        }
    }

    [Fact]
    public async Task a_withdrawn_certificate_ends_the_release_and_doubts_the_shipment_that_rested_on_it()
    {
        var number = Unique("W");
        await plant.DoAsync(Inspector, new RegisterWireLot(number, Suitable));
        var withoutWire = Complete.Where(reading => reading.Characteristic != "wireDiameter");
        var lot = await plant.InspectAsync(await plant.LotAsync(wire: number), [.. withoutWire]);
        await plant.DoAsync(Inspector, Release(lot));
        await plant.DoAsync(Inspector, new ShipSprings(40, "Customer") { Lot = lot.Number });
        var withdrawal = new WithdrawCertificate("Of another coil.") { Number = number };
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Technologist, withdrawal));

        var wire = await plant.DoAsync(Inspector, withdrawal);

        lot = await plant.LoadAsync<Lot>(lot.Id);
        Assert.Null(wire.Certificate);
        Assert.Equal((LotStatus.Open, true, null), (lot.Status, lot.IsInDoubt, lot.WireFit));
        Assert.Equal(["NOT_INSPECTED"], await plant.RefusedAsync(Inspector, Release(lot)));
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, withdrawal));

        await plant.DoAsync(Inspector, new RegisterWireLot(number, Suitable with { Heat = "H-2" }));
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, Release(lot))).Status);
    }

    [Fact]
    public async Task withdrawing_a_certificate_that_failed_leaves_its_report_to_an_approver()
    {
        var lot = await InspectedLotAsync();
        await plant.DoAsync(Inspector, new RegisterWireLot(lot.WireLot, Suitable with { Diameter = 5 }));

        await plant.DoAsync(Inspector, new WithdrawCertificate("Of another coil.") { Number = lot.WireLot });

        var report = Assert.Single((await plant.LoadAsync<Lot>(lot.Id)).OpenReports);
        await plant.DoAsync(Approver, new CloseNonconformance(report, Decision.RecordingError, "Of another coil."));
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, Release(lot))).Status);
    }

    [Fact]
    public async Task whoever_rejected_wire_may_concede_its_springs_but_not_call_the_rejection_a_slip()
    {
        var (lot, reported) = (await InspectedLotAsync(), await InspectedLotAsync());
        await plant.DoAsync(Approver, new RejectWire("Seams.") { Number = lot.WireLot });
        await plant.DoAsync(Approver, new ReportWire("Rust.") { Number = reported.WireLot });
        var concession = await ConcessionAsync(lot);

        var slip = concession with { Decision = Decision.RecordingError };
        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(Approver, slip));
        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(Approver, await ConcessionAsync(reported)));
        await plant.DoAsync(Approver, concession);

        await plant.DoAsync(Inspector, Release(lot));
        Assert.Equal(concession.Number, (await plant.EvidenceAsync(lot)).WireConcession);

        async Task<CloseNonconformance> ConcessionAsync(Lot held) =>
            new((await plant.LoadAsync<Lot>(held.Id)).OpenReports.Single(), Decision.UseAsIs, "Static duty.");
    }

    [Fact]
    public async Task a_report_on_wire_is_listed_as_open_until_the_wire_is_accepted_or_rejected()
    {
        var since = plant.Clock.GetUtcNow().AddMilliseconds(-1);
        string[] wires = [Unique("W"), Unique("W"), Unique("W")];
        foreach (var number in wires)
        {
            await plant.DoAsync(Inspector, new RegisterWireLot(number));
            await plant.DoAsync(Inspector, new ReportWire("Rust.") { Number = number });
        }

        await plant.DoAsync(Approver, new AcceptWire("Cleaned.") { Number = wires[0] });
        await plant.DoAsync(Approver, new RejectWire("Pitted.") { Number = wires[1] });

        Assert.Equal([$"{wires[2]}/2"], await ListAsync(new(NonconformanceStatus.Open)));
        Assert.Equal([$"{wires[1]}/2", $"{wires[0]}/2"], await ListAsync(new(NonconformanceStatus.Closed)));
        Assert.Equal([$"{wires[0]}/2"], await ListAsync(new(), after: $"{wires[1]}/2"));
        Assert.Empty(await ListAsync(new(Origin: ReportOrigin.Inspection)));

        async Task<IEnumerable<string>> ListAsync(NonconformanceFilter filter, string after = null)
        {
            var page = await plant.ReadAsync(session =>
                session.WireReportsAsync(filter with { From = since }, new(9, after), Plant.Cancellation)
            );
            return page.Items.Select(report => report.Number);
        }
    }

    private static OpenLot Sister(Lot lot) => new(lot.Opening.PartNumber, Unique("L"), lot.WireLot, 100);

    private async Task<Lot> InspectedLotAsync() =>
        await plant.InspectAsync(await plant.LotAsync(wire: Unique("W")), Complete);

    private Task<Lot> UntilAsync(Lot lot, Func<Lot, bool> isAwaited) =>
        Eventually.UntilAsync(() => plant.LoadAsync<Lot>(lot.Id), isAwaited);
}
