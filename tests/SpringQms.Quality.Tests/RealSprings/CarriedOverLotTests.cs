using SpringQms.Calculations;
using SpringQms.Documents.Papers;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using UglyToad.PdfPig;
using static SpringQms.Quality.Tests.RealSprings.Shop;

namespace SpringQms.Quality.Tests.RealSprings;

[Collection(nameof(Shop))]
public sealed class CarriedOverLotTests(Shop shop)
{
    private static readonly DateOnly LastWeek = DateOnly.FromDateTime(DateTime.UtcNow).AddDays(-7);
    private static readonly EarlierWork Accepted = new("Traveller 118", LastWeek, Coating, InspectionStage.Final);
    private static readonly EarlierWork Tempered = new("Traveller 118", LastWeek, Tempering);

    private readonly Plant plant = shop.Plant;

    [Fact]
    public async Task a_lot_in_progress_needs_only_what_is_ahead_of_it()
    {
        var lot = await CarryOverAsync(Tempered);
        Assert.Equal("Waiting 30: 1000", await lot.LedgerAsync());

        await lot.DoAsync(Setting, Coating);
        Assert.Equal(["NOT_INSPECTED"], await lot.TryReleaseAsync());
        await lot.InspectAsync();

        Assert.Empty(await lot.TryReleaseAsync());
        Assert.Equal(
            ["Traveller 118", "Traveller 118", null, null],
            (await lot.EvidenceAsync()).Operations.Select(operation => operation.EarlierPaper)
        );
    }

    [Fact]
    public async Task the_certificate_of_a_lot_from_stock_names_the_paper_and_claims_no_sample()
    {
        var lot = await (await CarryOverAsync(Accepted)).SplitAsync(400);
        Assert.Empty(await lot.TryReleaseAsync());
        await lot.ShipAsync(400);

        var shipped = await lot.NowAsync();
        var printed = await plant.ReadAsync(session =>
            new ShopPapers(session, Language.En, Cancellation).CertificateAsync(shipped, shipped.Shipments[0])
        );

        using var pdf = PdfDocument.Open(printed);
        var text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        Assert.Contains("Some of it is taken from an earlier document.", text);
        Assert.Contains("Stated by inspector", text);
        Assert.Contains("\"Traveller 118\"", text);
        Assert.DoesNotContain("springs conform", text);
        Assert.Empty(shipped.Sittings);
        Assert.All((await lot.EvidenceAsync()).Requirements, requirement => Assert.Equal(0, requirement.Checked));
    }

    [Fact]
    public async Task the_paper_no_longer_counts_after_an_operation_a_return_or_a_failed_reading()
    {
        var recoated = await CarryOverAsync(Accepted);
        await recoated.DoAsync(Coating);
        Assert.Equal(["NOT_INSPECTED"], await recoated.TryReleaseAsync());

        var returned = await CarryOverAsync(Accepted);
        await returned.TryReleaseAsync();
        await returned.ShipAsync(1000);
        await returned.ReturnAsync(10);
        await returned.CloseAsync(Decision.Reinspect);
        Assert.Equal(["NOT_INSPECTED"], await returned.TryReleaseAsync());

        var failed = await CarryOverAsync(Accepted);
        await failed.MeasureAsync("force2", 50);
        await failed.CloseAsync(Decision.Scrap, narrowedTo: 1);
        Assert.Equal(["force2"], (await failed.EvidenceAsync()).Unmeasured);
    }

    [Fact]
    public async Task the_paper_speaks_only_for_its_own_springs_in_a_merged_lot()
    {
        var lot = await CarryOverAsync(Accepted);

        await lot.MergeAsync(await shop.FinishedAsync());

        Assert.Equal(["NOT_INSPECTED"], await lot.TryReleaseAsync());
    }

    [Fact]
    public async Task no_paper_stands_in_for_a_critical_characteristic_a_test_report_or_a_wait_that_it_cannot_prove()
    {
        var plan = ShopLot
            .GoodReadings(1)
            .Select(reading => new PlanLine(
                reading.Characteristic,
                reading.Characteristic == "force2" ? CharacteristicClass.Critical : CharacteristicClass.Major,
                InspectionStage.Final,
                new(SampleKind.Fixed, 3)
            )
            {
                NeedsReport = reading.Characteristic == "force1",
            });
        OperationDraft[] route = [.. Route[..3], Route[3] with { LongestWaitHours = 4 }];
        var part = await shop.PartAsync(route, [.. plan]);

        var finished = await CarryOverAsync(Accepted, part);
        var waiting = await CarryOverAsync(Tempered with { LastOperation = Setting }, part);
        await waiting.DoAsync(Coating);

        Assert.Equal(["force1", "force2"], (await finished.EvidenceAsync()).Unmeasured);
        Assert.Equal("SetAside 40: 1000", await waiting.LedgerAsync());
    }

    [Fact]
    public async Task a_correction_that_claims_less_doubts_the_shipment_and_one_that_claims_more_takes_an_approver()
    {
        var lot = await CarryOverAsync(Accepted);
        await lot.TryReleaseAsync();
        await lot.ShipAsync(300);
        var less = new CorrectEarlierWork(Accepted with { Inspected = null }, "Another lot's stamp.")
        {
            Lot = lot.Number,
        };
        var more = less with { Work = Accepted };

        var corrected = await plant.DoAsync(Inspector, less);

        Assert.Equal((LotStatus.Open, true), (corrected.Status, corrected.IsInDoubt));
        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(Inspector, more));
        await plant.DoAsync(Approver, more);
        Assert.Equal("approver", Assert.Single((await lot.EvidenceAsync()).EarlierWork).Stated.By);
        Assert.Empty(await lot.TryReleaseAsync());
    }

    [Fact]
    public async Task a_statement_that_cannot_be_true_opens_no_lot_and_an_ordinary_lot_gets_none()
    {
        EarlierWork[] wrong =
        [
            Tempered with
            {
                Inspected = InspectionStage.Final,
            },
            Tempered with
            {
                LastOperation = 25,
            },
            Tempered with
            {
                On = LastWeek.AddDays(30),
            },
            Tempered with
            {
                Paper = " ",
            },
        ];
        var command = Carrying(Tempered);
        var codes = new List<string>();
        foreach (var work in wrong)
        {
            codes.AddRange(await plant.RefusedAsync(Inspector, command with { Work = work }));
        }

        Assert.Equal(["CONTRADICTION", "UNKNOWN_FIELD", "OUT_OF_RANGE", "REQUIRED"], codes);
        Assert.Null(await plant.LoadAsync<Lot>(Lot.IdOf(command.Lot)));
        var late = new CorrectEarlierWork(Accepted, "why") { Lot = (await shop.OpenAsync()).Number };
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Approver, late));
    }

    [Fact]
    public async Task used_up_wire_needs_no_acceptance_and_no_lot_is_carried_over_once_the_first_day_is_over()
    {
        try
        {
            await plant.DoAsync(Approver, new ChangeSettings("why") { WireAcceptedFirst = true });
            await CarryOverAsync(Tempered);
            await plant.DoAsync(Approver, new ChangeSettings("why") { FirstDayIsOver = true });

            Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, Carrying(Tempered)));
        }
        finally
        {
            await plant.DoAsync(
                Approver,
                new ChangeSettings("why") { WireAcceptedFirst = false, FirstDayIsOver = false }
            );
        }
    }

    private CarryOverLot Carrying(EarlierWork work, Part part = null)
    {
        var opening = shop.Opening(part: part);
        return new(opening.PartNumber, opening.Lot, opening.WireLot, opening.Quantity, work)
        {
            Customer = "Engine works",
        };
    }

    private async Task<ShopLot> CarryOverAsync(EarlierWork work, Part part = null) =>
        new(plant, await plant.DoAsync(Inspector, Carrying(work, part)));
}
