using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Shipping;
using static SpringQms.Quality.Tests.RealSprings.Shop;

namespace SpringQms.Quality.Tests.RealSprings;

[Collection(nameof(Shop))]
public class CountTests(Shop shop)
{
    private readonly Plant plant = shop.Plant;

    [Fact]
    public async Task narrowing_the_report_on_a_bad_heat_does_not_make_the_other_springs_good()
    {
        var lot = await shop.OpenAsync();
        await lot.DoAsync(Coiling);
        await lot.DoAsync(lot.Operation(Tempering, 500, celsius: 600));
        await lot.DoAsync(Tempering);
        await lot.CloseAsync(Decision.Scrap, narrowedTo: 1);

        Assert.Equal("SetAside 20: 499, Waiting 30: 500, Scrapped: 1", await lot.LedgerAsync());
    }

    [Fact]
    public async Task springs_of_a_bad_heat_that_go_on_with_good_ones_can_no_longer_be_picked_out()
    {
        var lot = await shop.OpenAsync();
        await lot.DoAsync(Coiling);
        await lot.DoAsync(lot.Operation(Tempering, 400, celsius: 600));
        await lot.DoAsync(Tempering);
        await lot.DoAsync(lot.Operation(Setting, 1000));
        await lot.CloseAsync(Decision.Scrap);

        Assert.Equal("SetAside 20: 600, Scrapped: 400", await lot.LedgerAsync());
    }

    [Fact]
    public async Task scrapping_returned_springs_leaves_the_stock_as_it_was()
    {
        var lot = await shop.ReleasedAsync();
        await lot.ShipAsync(400);
        await lot.ReturnAsync(50);
        Assert.Equal("Finished: 600, Shipped: 350, Returned: 50", await lot.LedgerAsync());

        await lot.CloseAsync(Decision.Scrap);

        Assert.Empty(await lot.TryReleaseAsync());
        Assert.Equal("Released: 600, Shipped: 350, Scrapped: 50", await lot.LedgerAsync());
    }

    [Fact]
    public async Task nobody_scraps_springs_that_are_not_there()
    {
        var (shipped, twice) = (await shop.ReleasedAsync(), await shop.FinishedAsync());
        await shipped.ShipAsync(400);
        var (ofAll, first, second) = (
            await shipped.ReportAsync(1000),
            await twice.ReportAsync(700),
            await twice.ReportAsync(700)
        );
        await plant.DoAsync(Approver, new CloseNonconformance(first, Decision.Scrap, "why"));

        var refusal = await plant.TryAsync(Approver, new CloseNonconformance(ofAll, Decision.Scrap, "why"));

        Assert.Contains(
            "finished: 600; shipped: 400",
            Assert.Single(refusal.Faults).Cause.En,
            StringComparison.Ordinal
        );
        Assert.Equal(
            ["QUANTITIES_DIFFER"],
            await plant.RefusedAsync(Approver, new CloseNonconformance(second, Decision.Scrap, "why"))
        );
        Assert.Equal(
            ["QUANTITIES_DIFFER"],
            await plant.RefusedAsync(Approver, new DisposeSprings(second, [new(Decision.Scrap, 301)]))
        );
    }

    [Fact]
    public async Task a_report_on_the_whole_lot_scraps_what_is_left_of_it()
    {
        var lot = await shop.FinishedAsync();
        var (whole, some) = (await lot.ReportAsync(), await lot.ReportAsync(700));
        await plant.DoAsync(Approver, new CloseNonconformance(some, Decision.Scrap, "why"));

        var closed = await plant.DoAsync(Approver, new CloseNonconformance(whole, Decision.Scrap, "why"));

        Assert.Equal([new(Decision.Scrap, 300)], closed.Dispositions);
        Assert.Equal("Scrapped: 1000", await lot.LedgerAsync());
    }

    [Fact]
    public async Task returned_springs_are_reworked_inspected_released_and_shipped_again()
    {
        var lot = await shop.ReleasedAsync();
        await lot.ShipAsync(1000);
        Assert.Equal(
            ["OUT_OF_RANGE"],
            await plant.RefusedAsync(Inspector, new ReturnSprings(1001, "why") { Lot = lot.Number })
        );
        Assert.Equal(LotStatus.Held, (await lot.ReturnAsync(20)).Status);
        await lot.CloseAsync(Decision.Rework);
        Assert.Equal(["NOT_INSPECTED"], await lot.TryReleaseAsync());

        await lot.InspectAsync();
        Assert.Empty(await lot.TryReleaseAsync());
        await lot.ShipAsync(20);

        Assert.Equal("Shipped: 1000", await lot.LedgerAsync());
    }

    [Fact]
    public async Task recalled_springs_that_are_scrapped_count_as_scrap()
    {
        var lot = await shop.ReleasedAsync(400);
        await lot.ShipAsync(400);
        var scrap = new CloseNonconformance(await lot.ReportAsync(), Decision.Scrap, "why");
        Assert.Equal(["QUANTITIES_DIFFER"], await plant.RefusedAsync(Approver, scrap));

        await plant.DoAsync(Approver, new JudgeShipments(ShipmentJudgement.Recall, "why") { Lot = lot.Number });
        await plant.DoAsync(Approver, scrap);

        var shipment = Assert.Single((await lot.EvidenceAsync()).Shipments);
        Assert.Equal("Scrapped: 400", await lot.LedgerAsync());
        Assert.Equal(
            (ShipmentStanding.Recalled, 400, false),
            (shipment.Standing, shipment.Returned, shipment.IsCertified)
        );
    }

    [Fact]
    public async Task a_shipment_keeps_its_certificate_when_the_rest_of_its_lot_is_scrapped()
    {
        var lot = await shop.ReleasedAsync();
        await lot.ShipAsync(400);
        await lot.ReportAsync();
        await lot.CloseAsync(Decision.Scrap);
        Assert.False((await lot.EvidenceAsync()).Shipments[0].IsCertified);

        await plant.DoAsync(Approver, new JudgeShipments(ShipmentJudgement.Accept, "why") { Lot = lot.Number });

        Assert.True((await lot.EvidenceAsync()).Shipments[0].IsCertified);
    }

    [Fact]
    public async Task a_few_more_coiled_and_a_few_lost_are_ordinary_counts()
    {
        var lot = await shop.OpenAsync(500);
        Assert.Equal(["OUT_OF_RANGE"], await plant.RefusedAsync(Operator, lot.Operation(Coiling, 5200)));

        await lot.DoAsync(lot.Operation(Coiling, 520) with { Scrapped = 7 });
        await lot.DoAsync(lot.Operation(Tempering) with { Scrapped = 3 });

        Assert.Equal("Waiting 30: 517, Scrapped: 10", await lot.LedgerAsync());
        Assert.Empty((await lot.NowAsync()).Reports);
        Assert.Equal(["OUT_OF_RANGE"], await plant.RefusedAsync(Operator, lot.Operation(Setting, 518)));
    }
}
