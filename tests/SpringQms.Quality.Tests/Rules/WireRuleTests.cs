using SpringQms.Calculations;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests.Rules;

/// <summary>By GOST 9389-75, wire of class 2 and 3 mm is held to ±0.03 mm and to 1620…1860 MPa.</summary>
public class WireRuleTests
{
    private const string Number = "W-1";

    private static readonly PlantCalendar Calendar = new(new(), new(2026, 3, 10, 12, 0, 0, TimeSpan.Zero));
    private static readonly GaugesInUse NoGauges = new(new Dictionary<string, Gauge>(), Calendar);
    private static readonly WireReceipt Carbon = new("Б-2 ГОСТ 9389-75", "3", 500, new(2026, 3, 9));
    private static readonly Certificate Good = new("H-1", 3.01, 1700, UnitSystem.Newton);
    private static readonly Actor Colleague = Approver with { Name = "colleague" };

    [Theory]
    [InlineData("Б-2 ГОСТ 9389-75", "3", null, 2.97, 3.03, 1620.0, 1860.0)]
    [InlineData("Б-2 ГОСТ 9389-75", "3 +0,01/-0,05", "1500…1600", 2.95, 3.01, 1500.0, 1600.0)]
    [InlineData("60С2А", "3", null, null, null, null, null)]
    [InlineData("Unheard of", "3±0.1", "≥ 900", 2.9, 3.1, 900.0, null)]
    public void the_limits_are_the_orders_or_else_the_librarys_and_none_is_assumed(
        string grade,
        string size,
        string strength,
        double? thinnest,
        double? thickest,
        double? weakest,
        double? strongest
    )
    {
        var receipt = Carbon with
        {
            Grade = grade,
            Size = size,
            OrderedStrength = strength is null ? null : new(strength),
            Units = UnitSystem.Newton,
        };

        var limits = Received(receipt).Limits;

        Assert.Equal((thinnest, thickest), (limits.SizeMin, limits.SizeMax));
        Assert.Equal((weakest, strongest), (limits.StrengthMin, limits.StrengthMax));
    }

    [Fact]
    public void strip_is_not_held_to_the_tolerance_of_wire() =>
        Assert.Null(Received(Carbon with { IsStrip = true }).Limits.SizeMin);

    [Fact]
    public void a_bad_receipt_is_refused_with_every_field_at_fault()
    {
        var receipt = new WireReceipt("Б-2-3,0 ГОСТ 9389-75", "4", 0, new(2026, 4, 1)) { OrderedStrength = "1600" };
        var measurement = new WireMeasurement { TensileStrength = 1700, Gauge = "none" };

        var decided = Receive(new(Number, " ", receipt, Good, measurement));

        Assert.Equal(
            "measurement.gauge measurement.units receipt.on receipt.size receipt.units receipt.weight supplier",
            string.Join(' ', decided.Faults.Select(fault => fault.Field).Order(StringComparer.Ordinal))
        );
    }

    [Fact]
    public void a_wire_lot_is_received_once() =>
        Assert.Equal(["ALREADY_EXISTS"], Receive(new(Number, "Mill", Carbon, Good), Received()).Faults.Codes());

    [Fact]
    public void good_wire_waits_in_quarantine_until_an_inspector_accepts_it()
    {
        var wire = Measured(Received(), new() { Diameter = 3.03, IsSurfaceSound = true });

        Assert.Equal((WireStatus.Quarantined, null), (wire.Status, wire.Doubted));
        Assert.Equal(WireStatus.Accepted, Accepted(wire, Inspector).Status);
    }

    [Fact]
    public void wire_that_was_only_named_is_quarantined_and_is_accepted_only_with_a_reason()
    {
        var wire = After(null, new WireLotRegistered(Number), Inspector);

        Assert.Equal(WireStatus.Quarantined, wire.Status);
        Assert.Contains("certificate has not been recorded", Accept(wire, Inspector).Faults.Single().Cause.En);
        Assert.Equal(2, Accepted(wire, Inspector, "Old stock.").Acceptance.Findings.Count);
    }

    // 1620 / 9.80665 = 165.19, and 1860 / 9.80665 = 189.67.
    [Theory]
    [InlineData(3.031, null, null, "Measured size: 3.031 mm; required: 2.97…3.03 mm.")]
    [InlineData(null, 165.0, null, "Measured tensile strength: 165 kgf/mm²; required: 165.19…189.67 kgf/mm².")]
    [InlineData(null, null, false, "The surface has defects.")]
    public void a_failed_measurement_raises_a_report_even_on_accepted_wire(
        double? diameter,
        double? strength,
        bool? isSound,
        string finding
    )
    {
        var measurement = new WireMeasurement
        {
            Diameter = diameter,
            TensileStrength = strength,
            Units = UnitSystem.Kgf,
            IsSurfaceSound = isSound,
        };

        var wire = Measured(Accepted(Received(), Inspector), measurement);

        Assert.Equal((WireStatus.Quarantined, wire.Updated), (wire.Status, wire.Doubted));
        Assert.Equal(finding, wire.Reports.Single().Findings.Single().En);
    }

    [Fact]
    public void a_late_certificate_outside_the_ordered_size_raises_a_report()
    {
        var wire = After(null, Receive(new(Number, "Mill", Carbon)), Inspector);

        wire = After(wire, new RegisterWireLot(Number, Good with { Diameter = 3.2 }).Decide(wire), Inspector);

        Assert.Contains("Size by the certificate: 3.2 mm", wire.Reports.Single().Findings.Single().En);
    }

    [Fact]
    public void wire_that_is_weaker_than_its_certificate_loses_its_acceptance_but_is_not_in_doubt()
    {
        var weaker = new WireMeasurement { TensileStrength = 1650, Units = UnitSystem.Newton };

        var wire = Measured(Accepted(Received(), Inspector), weaker);

        Assert.Equal((WireStatus.Quarantined, null), (wire.Status, wire.Doubted));
        Assert.Contains("1650 MPa; the certificate says 1700 MPa", Accept(wire, Inspector).Faults.Single().Cause.En);
    }

    [Fact]
    public void with_no_tolerance_a_size_that_differs_neither_passes_nor_fails()
    {
        var wire = Measured(Received(Carbon with { Grade = "60С2А" }), new() { Diameter = 3.4 });

        Assert.Equal([Outcome.NotRun, Outcome.NotRun, Outcome.Warn], wire.Checks.Select(check => check.Outcome));
        Assert.Equal(["REQUIRED"], Accept(wire, Inspector).Faults.Codes());
    }

    [Fact]
    public void a_second_sample_that_fails_like_a_conceded_one_raises_a_new_report()
    {
        var defective = new WireMeasurement { IsSurfaceSound = false };
        var conceded = Accepted(Measured(Received(), defective), Approver, "Only the outer turn.");

        Assert.NotNull(Measured(conceded, defective).Doubted);
    }

    [Fact]
    public void a_correction_that_removes_a_failure_leaves_the_doubt_to_an_approver()
    {
        var wire = Measured(Received(), new() { Diameter = 30.1 });
        var mistake = new AcceptWire("A slip.") { Number = Number, WasMistake = true };
        Assert.Equal(["CONTRADICTION"], mistake.Decide(wire, Approver).Faults.Codes());

        var version = wire.Measurements[0].Stamp.Version;
        var correction = new CorrectWireMeasurement(version, new() { Diameter = 3.01 }, "A slip.") { Number = Number };
        wire = After(wire, correction.Decide(wire, NoGauges, Calendar.Today), Inspector);

        Assert.All(wire.Checks, check => Assert.Equal(Outcome.Pass, check.Outcome));
        Assert.Equal(["FORBIDDEN"], mistake.Decide(wire, Inspector).Faults.Codes());
        wire = After(wire, mistake.Decide(wire, Approver), Approver);
        Assert.Equal((WireStatus.Accepted, null, null), (wire.Status, wire.Doubted, wire.HasConcession));
    }

    [Fact]
    public void neither_the_reporter_nor_the_rejecter_takes_a_rejection_back()
    {
        var reported = After(Received(), new ReportWire("Rust.") { Number = Number }.Decide(Received()), Colleague);
        var wire = After(reported, new RejectWire("Rust.") { Number = Number }.Decide(reported), Approver);
        var third = Approver with { Name = "third" };

        Assert.Equal((WireStatus.Rejected, wire.Updated), (wire.Status, wire.Doubted));
        Assert.Equal(["OWN_WORK"], Accept(wire, Colleague, "Cleaned.").Faults.Codes());
        Assert.Equal(["OWN_WORK"], Accept(wire, Approver, "Cleaned.").Faults.Codes());
        Assert.Equal(["REQUIRED"], Accept(wire, third).Faults.Codes());
        Assert.Null(Accepted(wire, third, "Cleaned.").Doubted);
    }

    [Fact]
    public void a_withdrawn_receipt_takes_the_acceptance_with_it()
    {
        var wire = Accepted(Received(), Inspector);
        var withdrawal = new WithdrawWireEntry(wire.Received.Version, "Another lot's.") { Number = Number };

        Assert.Equal(["FORBIDDEN"], withdrawal.Decide(wire, Technologist).Faults.Codes());
        wire = After(wire, withdrawal.Decide(wire, Inspector), Inspector);
        Assert.Equal((WireStatus.Quarantined, null), (wire.Status, wire.Receipt));
    }

    [Fact]
    public void a_supplier_is_rated_by_its_deliveries_and_not_by_the_plants_mistakes()
    {
        var mistake = new WireAccepted("A slip.", []) { WasMistake = true };
        WireLot[] deliveries =
        [
            Accepted(Delivery(100), Inspector),
            After(Reported(200), mistake, Approver) with
            {
                Supplier = "MILL",
            },
            Accepted(Reported(400), Approver, "Usable."),
            After(Reported(800), new WireRejected("Rust."), Approver),
            Delivery(1600),
            Accepted(Delivery(50), Inspector) with
            {
                Supplier = "Better mill",
            },
        ];

        var ratings = SupplierRatingQueries.RatingsOf(deliveries, new(Partners.PartnerKind.Supplier, []));

        Assert.Equal(
            new("Mill", new(5, 3100), new(3, 700), new(2, 1200), new(1, 800), new(2, 300), new(4, 1500)),
            ratings[0]
        );
        Assert.Equal([(0.5, 0.2), (1, 1)], ratings.Select(one => (one.FaultlessByCount, one.FaultlessByWeight)));

        static WireLot Delivery(double weight) => Received(Carbon with { Weight = weight });

        static WireLot Reported(double weight) => After(Delivery(weight), new WireReported("Rust.", []), Inspector);
    }

    private static EventsOrFaults Receive(ReceiveWire command, WireLot known = null) =>
        command.Decide(known, Library.Standard, NoGauges, Calendar);

    private static WireLot Received(WireReceipt receipt = null) =>
        After(null, Receive(new(Number, "Mill", receipt ?? Carbon, Good)), Inspector);

    private static WireLot Measured(WireLot wire, WireMeasurement measurement) =>
        After(wire, new MeasureWire(measurement) { Number = Number }.Decide(wire, NoGauges, Calendar.Today), Inspector);

    private static EventsOrFaults Accept(WireLot wire, Actor by, string reason = null) =>
        new AcceptWire(reason) { Number = Number }.Decide(wire, by);

    private static WireLot Accepted(WireLot wire, Actor by, string reason = null) =>
        After(wire, Accept(wire, by, reason), by);

    private static WireLot After(WireLot wire, EventsOrFaults decided, Actor by)
    {
        Assert.Empty(decided.Faults);
        foreach (var entry in decided.Events)
        {
            var stamp = new Stamp(
                WireLot.IdOf(Number),
                (wire?.Updated.Version ?? 0) + 1,
                Calendar.Now,
                by.Name,
                "test"
            );
            wire = WireLot.Fold(wire, entry with { Stamp = stamp });
        }

        return wire;
    }
}
