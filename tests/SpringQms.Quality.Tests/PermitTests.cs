using SpringQms.Calculations;
using SpringQms.Calculations.Sampling;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Papers;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Permitting;
using SpringQms.Quality.Shipping;
using UglyToad.PdfPig;

namespace SpringQms.Quality.Tests;

/// <summary>The valve spring's outer diameter is 38.3…38.9 mm, and its lots here have 1,000 springs.</summary>
public class PermitTests(Plant plant) : IClassFixture<Plant>
{
    private const string Diameter = "outerDiameter";
    private const string Beyond = "BEYOND_PERMIT";

    private readonly ShippedLots lots = new(plant);

    private DateOnly Today => DateOnly.FromDateTime(plant.Clock.GetUtcNow().UtcDateTime);

    [Fact]
    public async Task a_permit_must_end_and_may_only_widen_limits_that_the_part_has()
    {
        var good = Typed(await plant.ApprovedAsync());
        (RecordPermit Wrong, string Field)[] cases =
        [
            (good with { Quantity = null }, "quantity"),
            (good with { Quantity = 0 }, "quantity"),
            (good with { Until = Today.AddDays(-2) }, "until"),
            (good with { Upper = 38.8 }, "upper"),
            (good with { Upper = 38.9 }, "upper"),
            (good with { Upper = double.NaN }, "upper"),
            (good with { Lower = 38.4 }, "lower"),
            (good with { Characteristic = "surface" }, "characteristic"),
            (good with { MoreLimits = [new(Diameter, Lower: 38)] }, "moreLimits"),
            (good with { Revision = 2 }, "revision"),
        ];

        foreach (var (wrong, field) in cases)
        {
            Assert.Equal(field, Assert.Single((await plant.TryAsync(Approver, wrong)).Faults).Field);
        }

        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Inspector, good));
        var inNewtons = good with { Characteristic = "working.force", Upper = 411.8793, Units = UnitSystem.Newton };
        var limits = (await plant.DoAsync(QualityManager, inNewtons)).Terms.Limits.Single();
        Assert.Equal(("force2", 42), (limits.Characteristic, Math.Round(limits.Upper.Value, 6)));
        Assert.Equal(["ALREADY_EXISTS"], await plant.RefusedAsync(Approver, good));
    }

    [Fact]
    public async Task only_springs_that_rest_on_a_permit_count_it_down_through_splits_merges_and_returns()
    {
        var (part, permit) = await PermittedAsync();
        await lots.ShipAsync(await lots.ReleasedAsync(part), 500);
        var wide = await lots.InspectAsync(await lots.OpenAsync(part), 38.6, 39.1);
        var child = await lots.ReleaseAsync(await lots.SplitAsync(wide, 300));
        var merged = await lots.MergeAsync(await lots.InspectAsync(await lots.OpenAsync(part)), wide);
        merged = await lots.ReleaseAsync(merged);
        Assert.Equal((0, 0), (wide.Reports.Count, await UsedAsync(permit)));

        child = await lots.ShipAsync(child, 300);
        Assert.Equal([Beyond], await plant.RefusedAsync(Inspector, Ship(merged, 301)));
        merged = await lots.ShipAsync(merged, 250);
        await plant.DoAsync(Inspector, new ReturnSprings(100, "rust") { Lot = child.Number });
        Assert.Equal(450, await UsedAsync(permit));

        var entry = merged.Shipments[0].Stamp.Version;
        var more = new CorrectShipment(entry, "typo") { Lot = merged.Number, Quantity = 401 };
        Assert.Equal([Beyond], await plant.RefusedAsync(Inspector, more));
        await plant.DoAsync(Inspector, more with { Quantity = 400 });
        Assert.Equal(600, await UsedAsync(permit));
        Assert.NotEmpty((await lots.InspectAsync(await lots.OpenAsync(part), 39)).OpenReports);
        await plant.DoAsync(Inspector, new WithdrawShipment(entry, "never left") { Lot = merged.Number });
        Assert.Equal(200, await UsedAsync(permit));
    }

    [Fact]
    public async Task of_shipments_that_are_tried_at_once_only_those_within_the_permit_leave()
    {
        var (part, permit) = await PermittedAsync();
        Lot[] released = [await WideAsync(part), await WideAsync(part), await WideAsync(part), await WideAsync(part)];

        var tries = await Task.WhenAll(released.Select(lot => plant.TryAsync(Inspector, Ship(lot, 250))));

        Assert.Equal([Beyond, Beyond], tries.SelectMany(one => one.Faults).Select(fault => fault.Code));
        Assert.Equal(500, await UsedAsync(permit));
    }

    [Fact]
    public async Task a_permit_holds_for_its_limits_its_revision_its_customer_and_its_days()
    {
        var part = await plant.ApprovedAsync();
        await plant.DoAsync(Approver, new RegisterPartner(PartnerKind.Customer, "Motors"));
        await plant.DoAsync(Approver, new JoinSpelling(PartnerKind.Customer, "Motors", "Motor works"));
        await plant.DoAsync(Approver, Typed(part) with { Quantity = null, Until = Today, Customer = "Motors" });
        var lot = await WideAsync(part);

        Assert.Equal([Beyond], await plant.RefusedAsync(Inspector, Ship(lot, 1)));
        var ofCustomer = Ship(lot, 900) with { Customer = "Motor works", On = Today };
        Assert.Equal([Beyond], await plant.RefusedAsync(Inspector, ofCustomer with { On = Today.AddDays(1) }));
        await plant.DoAsync(Inspector, ofCustomer);

        Assert.NotEmpty((await lots.InspectAsync(await lots.OpenAsync(part), 39.11)).OpenReports);
        Assert.NotEmpty((await lots.InspectAsync(await lots.OpenAsync(part), 38.2)).OpenReports);
        Assert.NotEmpty((await lots.InspectAsync(await lots.OpenAsync(part, customer: "Other"), 39)).OpenReports);
        var revised = await plant.StepAsync(Technologist, new ReviseDrawing(part.Drawing with { Name = "New" }, "why"));
        part = await plant.ApproveAsync(await plant.TrialAsync(revised));
        Assert.NotEmpty((await lots.InspectAsync(await lots.OpenAsync(part), 39)).OpenReports);
    }

    // MIL-STD-105E: two rejected lots in five would tighten the third. A lot of 100 at level II and AQL 4.0 gives 20.
    [Fact]
    public async Task readings_and_counts_within_a_permit_tighten_no_sample_and_keep_the_drawings_limits()
    {
        var (part, permit) = await PermittedAsync();
        var gauge = (await plant.GaugeAsync(new(GaugeKind.Calliper))).Number;
        string[] keys = [Diameter, "wireDiameter", "totalCoils", "force1", "force2"];
        var lines = keys.Select(key => new PlanLine(
            key,
            key == Diameter ? CharacteristicClass.Major : CharacteristicClass.Minor,
            InspectionStage.Final,
            new(SampleKind.Aql, Aql: 4.0)
        ));
        await plant.PlanAsync(part.Number, [.. lines]);
        var measured = await plant.InspectAsync(
            await plant.LotAsync(part),
            Read(Diameter, [.. Enumerable.Repeat(39, 20)])
        );
        await plant.InspectAsync(await plant.LotAsync(part), Read(Diameter, [.. Enumerable.Repeat(39, 20)]));

        var third = await plant.LotAsync(part);
        var count = new AttributeCheck(Diameter, 20, 0) { Gauge = gauge, Permit = permit.Number };
        var counting = new RecordInspection([]) { Lot = third.Number, Attributes = [count with { Permit = "none" }] };
        Assert.Equal([Beyond], await plant.RefusedAsync(Inspector, counting));
        await plant.DoAsync(Inspector, counting with { Attributes = [count] });

        Assert.Equal(InspectionSeverity.Normal, third.Opening.Plan.Samples[0].Severity);
        Assert.Equal(permit.Id, (await plant.EvidenceAsync(third)).Permits.Single().Permit.Id);
        var stored = await plant.LoadAsync<Measurement>(measured.Sittings[0].Stamp.Address);
        Assert.Equal(38.9, stored.Readings.Single().Upper.Value, 6);
        await plant.DoAsync(Approver, Corrected(permit) with { Upper = 39.05 });
        Assert.Equal(
            (LotStatus.Open, LotStatus.Held),
            ((await NowAsync(measured)).Status, (await NowAsync(third)).Status)
        );
    }

    [Fact]
    public async Task a_narrowed_or_withdrawn_permit_holds_its_stock_and_doubts_its_shipments_until_it_is_put_right()
    {
        var (part, permit) = await PermittedAsync();
        var slight = await lots.ShipAsync(await WideAsync(part, 38.95), 100);
        var wide = await lots.ShipAsync(await WideAsync(part), 100);

        await plant.DoAsync(Approver, Corrected(permit) with { Upper = 38.95 });
        Assert.Equal((LotStatus.Released, false), await StateAsync(slight));
        Assert.Equal((LotStatus.Held, true), await StateAsync(wide));

        await plant.DoAsync(Approver, Corrected(permit));
        Assert.Equal((LotStatus.Open, false), await StateAsync(wide));
        await lots.ReleaseAsync(wide);

        await plant.DoAsync(Approver, new WithdrawPermit(permit.Number, "of another part"));
        Assert.Equal((LotStatus.Held, true), await StateAsync(slight));
        var report = await plant.ReportAsync((await NowAsync(wide)).OpenReports.Single());
        Assert.Equal((ReportOrigin.Permit, 39.0), (report.Origin, report.Findings.Single().Actual));
        await plant.DoAsync(QualityManager, new CloseNonconformance(report.Number, Decision.UseAsIs, "fits"));
        await lots.ShipAsync(await lots.ReleaseAsync(wide), 900);
        Assert.Equal(200, await UsedAsync(permit));
    }

    [Fact]
    public async Task a_shipment_that_a_correction_takes_beyond_the_permit_comes_into_doubt_in_any_lot()
    {
        var (part, permit) = await PermittedAsync();
        var first = await lots.ShipAsync(await WideAsync(part), 300);
        var second = await lots.ShipAsync(await WideAsync(part), 300);
        var correction = new CorrectShipment(first.Shipments[0].Stamp.Version, "typo") { Lot = first.Number };

        await plant.DoAsync(Approver, correction with { Quantity = 301 });
        Assert.Equal([(LotStatus.Released, false), (LotStatus.Released, true)], await StatesAsync());
        await plant.DoAsync(Approver, Corrected(permit) with { Quantity = 601 });
        Assert.Equal([(LotStatus.Released, false), (LotStatus.Released, false)], await StatesAsync());
        await plant.DoAsync(Approver, Corrected(permit) with { Quantity = null, Until = Today.AddDays(-1) });
        Assert.Equal([(LotStatus.Released, true), (LotStatus.Released, true)], await StatesAsync());

        async Task<(LotStatus, bool)[]> StatesAsync() => [await StateAsync(first), await StateAsync(second)];
    }

    [Fact]
    public async Task a_later_permit_answers_a_report_and_another_takes_over_when_it_is_used_up()
    {
        var part = await plant.ApprovedAsync();
        var lot = await lots.InspectAsync(await lots.OpenAsync(part), 39);
        var narrow = await plant.DoAsync(Approver, Typed(part) with { Upper = 38.95 });
        var first = await plant.DoAsync(Approver, Typed(part));
        var applying = new ApplyPermit(narrow.Number) { Lot = lot.Number, Report = lot.OpenReports[0] };

        Assert.Equal([Beyond], await plant.RefusedAsync(Approver, applying));
        await plant.DoAsync(Approver, applying with { Permit = first.Number });
        await lots.ShipAsync(await lots.ReleaseAsync(lot), 600);
        Assert.Equal([Beyond], await plant.RefusedAsync(Inspector, Ship(lot, 1)));
        var second = await plant.DoAsync(Approver, Typed(part));
        await plant.DoAsync(Approver, new ApplyPermit(second.Number) { Lot = lot.Number });
        await lots.ShipAsync(lot, 400);

        Assert.Equal((600, 400), (await UsedAsync(first), await UsedAsync(second)));
    }

    [Fact]
    public async Task springs_are_freed_from_a_permit_only_by_a_second_person_or_by_reworking_all()
    {
        var (part, _) = await PermittedAsync();
        var mistyped = await lots.InspectAsync(await lots.OpenAsync(part), 39);
        var entry = mistyped.Sittings[0].Stamp.Version;
        var correction = new CorrectInspection(entry, "typo")
        {
            Lot = mistyped.Number,
            Readings = [new(Diameter, 1, 38.6)],
        };
        var withdrawal = new WithdrawInspection(entry, "typo") { Lot = mistyped.Number };
        var reworked = await lots.InspectAsync(await lots.OpenAsync(part), 39);

        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Inspector, correction));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Inspector, withdrawal));
        await plant.DoAsync(Approver, correction);
        await lots.InspectAsync(reworked, 38.6);
        Assert.Single((await plant.EvidenceAsync(reworked)).Permits);
        var raising = new RaiseNonconformance("Wide.", reworked.Number, null, 1000) { Characteristics = [Diameter] };
        var report = await plant.DoAsync(Inspector, raising);
        await plant.DoAsync(Approver, new CloseNonconformance(report.Number, Decision.Rework, "recoil"));

        Assert.Empty((await plant.EvidenceAsync(mistyped)).Permits);
        Assert.Empty((await plant.EvidenceAsync(reworked)).Permits);
    }

    [Fact]
    public async Task every_paper_names_the_permit_and_none_says_that_the_springs_meet_the_drawing()
    {
        var (part, permit) = await PermittedAsync();
        var lot = await lots.ShipAsync(await WideAsync(part), 100);

        foreach (var shipment in new[] { null, lot.Shipments[0] })
        {
            var certificate = await TextAsync(shop => shop.CertificateAsync(lot, shipment));
            Assert.Contains($"releasedunderdeviationpermit{permit.Number}", certificate);
            Assert.Contains("38.3…39.1mminplaceof38.3…38.9mm", certificate);
            Assert.DoesNotContain("conformto", certificate);
            Assert.Contains(permit.Number, await TextAsync(shop => shop.LabelAsync(lot, shipment, 50, "https://qms")));
        }

        var article = await TextAsync(shop => shop.FirstArticleAsync(lot));
        Assert.Contains(permit.Number, article);
        Assert.Contains("Conformityisnotshownforthesecharacteristics", article);
    }

    [Fact]
    public async Task a_shipment_is_in_doubt_while_its_spelling_is_not_joined_to_the_permits_customer()
    {
        var part = await plant.ApprovedAsync();
        var join = new JoinSpelling(PartnerKind.Customer, "Pumps", "Pump works");
        await plant.DoAsync(Approver, new RegisterPartner(PartnerKind.Customer, "Pumps"));
        await plant.DoAsync(Approver, join);
        await plant.DoAsync(Approver, Typed(part) with { Customer = "Pumps" });
        var lot = await lots.ShipAsync(await WideAsync(part), 100, "Pump works");

        await plant.DoAsync(Inspector, new UnjoinSpelling(PartnerKind.Customer, "Pumps", "Pump works", "two firms"));
        Assert.Equal((LotStatus.Released, true), await StateAsync(lot));
        var doubt = (await plant.HistoryAsync(lot.Id)).OfType<ShipmentsDoubted>().Single();
        var notice = await plant.ReadAsync(session => new EventNotices(session, Cancellation).OfAsync(doubt));
        Assert.Empty(notice.Authors);
        await plant.DoAsync(Inspector, join);
        Assert.Equal((LotStatus.Released, false), await StateAsync(lot));
        await plant.DoAsync(Approver, new WithdrawPartner(PartnerKind.Customer, "Pumps", "twice"));
        Assert.Equal((LotStatus.Released, true), await StateAsync(lot));
    }

    [Fact]
    public async Task a_lot_is_not_released_for_one_customer_under_the_permit_of_another()
    {
        var part = await plant.ApprovedAsync();
        await plant.DoAsync(Approver, Typed(part) with { Customer = "Engine works" });
        var lot = await WideAsync(part);
        var amend = new AmendLot("typo") { Lot = lot.Number, Customer = "Repair shop" };

        await plant.DoAsync(Inspector, amend);

        Assert.Equal((LotStatus.Open, false), await StateAsync(lot));
        Assert.Equal([Beyond], await plant.RefusedAsync(Inspector, new ReleaseLot { Lot = lot.Number }));
        lot = await plant.DoAsync(Inspector, amend with { Customer = "Engine works" });
        Assert.Equal(LotStatus.Released, (await lots.ReleaseAsync(lot)).Status);
    }

    private static RecordPermit Typed(Part part) =>
        new(part.Number)
        {
            Number = ShippedLots.Short("P"),
            Characteristic = Diameter,
            Upper = 39.1,
            Quantity = 600,
        };

    private static CorrectPermit Corrected(Permit permit) =>
        new("typo")
        {
            Number = permit.Number,
            Characteristic = Diameter,
            Upper = 39.1,
            Quantity = 600,
        };

    private static ShipSprings Ship(Lot lot, int springs) => new(springs, "Engine works") { Lot = lot.Number };

    private async Task<(Part, Permit)> PermittedAsync()
    {
        var part = await plant.ApprovedAsync();
        return (part, await plant.DoAsync(Approver, Typed(part)));
    }

    private async Task<Lot> WideAsync(Part part, double diameter = 39) =>
        await lots.ReleaseAsync(await lots.InspectAsync(await lots.OpenAsync(part), diameter));

    private Task<Lot> NowAsync(Lot lot) => plant.LoadAsync<Lot>(lot.Id);

    private async Task<(LotStatus, bool IsInDoubt)> StateAsync(Lot lot)
    {
        var now = await NowAsync(lot);
        return (now.Status, now.IsInDoubt);
    }

    private async Task<int> UsedAsync(Permit permit) =>
        (await plant.ReadAsync(session => session.StandingsAsync([permit], Cancellation))).Single().Used;

    private async Task<string> TextAsync(Func<ShopPapers, Task<byte[]>> print)
    {
        using var pdf = PdfDocument.Open(
            await plant.ReadAsync(session => print(new(session, Language.En, Cancellation)))
        );
        return string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "");
    }
}
