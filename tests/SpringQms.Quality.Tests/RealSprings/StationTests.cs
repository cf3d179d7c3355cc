using SpringQms.Quality.Charges;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Stations;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using static SpringQms.Quality.Tests.RealSprings.Shop;

namespace SpringQms.Quality.Tests.RealSprings;

[Collection(nameof(Shop))]
public class StationTests(Shop shop)
{
    private static readonly Actor Colleague = Operator with { Name = "colleague" };

    private readonly Plant plant = shop.Plant;

    [Fact]
    public async Task the_queue_follows_operations_reports_and_a_correction_in_a_parent_lot()
    {
        var lot = await shop.OpenAsync(1000);
        Assert.Equal(["10: 1000"], await QueueAsync(lot, new("coiler")));

        await lot.DoAsync(Coiling);
        var tempered = await lot.DoAsync(lot.Operation(Tempering, 600));
        Assert.Empty(await QueueAsync(lot, new("Coiler")));
        Assert.Equal(["20: 400"], await QueueAsync(lot, new(Kind: OperationKind.Tempering)));
        Assert.Equal(["20: 400", "30: 600"], await QueueAsync(lot, new()));

        var child = await lot.SplitAsync(600, new(LotPlace.Waiting, Setting));
        Assert.Equal(["30: 600"], await QueueAsync(child, new()));
        await plant.DoAsync(Operator, new WithdrawOperation(tempered, "Another lot's.") { Lot = lot.Number });
        Assert.Equal(["20: 600"], await QueueAsync(child, new()));

        await lot.ReportAsync();
        Assert.Equal(["20: 400, held"], await QueueAsync(lot, new()));
        await lot.CloseAsync(Decision.Scrap);
        Assert.Empty(await QueueAsync(lot, new()));
    }

    [Fact]
    public async Task an_operator_opens_checks_reports_and_mends_their_own_slips()
    {
        var lot = new ShopLot(plant, await plant.DoAsync(Operator, shop.Opening(100)));
        var recount = new AmendLot("A zero was missing.") { Lot = lot.Number, Quantity = 1000 };
        await ForbiddenAsync(Colleague, recount);
        await plant.DoAsync(Operator, recount);

        var check = new RecordInspection(ShopLot.GoodReadings(3)) { Lot = lot.Number };
        await plant.DoAsync(Operator, check with { Stage = InspectionStage.InProcess });
        var version = (await plant.DoAsync(Operator, check with { Stage = InspectionStage.FirstOff })).Updated.Version;
        var correction = new CorrectInspection(version, "Misread.")
        {
            Lot = lot.Number,
            Readings = [new("outerDiameter", 1, 38.7)],
        };
        await ForbiddenAsync(Colleague, correction);
        await plant.DoAsync(Operator, correction);
        await plant.DoAsync(Operator, new WithdrawInspection(version, "Another lot's.") { Lot = lot.Number });

        var report = await plant.DoAsync(Operator, new RaiseNonconformance("Scratches on three.", lot.Number));
        Assert.Equal((1000, LotStatus.Held), (report.Quantity, (await lot.NowAsync()).Status));
    }

    [Fact]
    public async Task an_operator_decides_nothing()
    {
        var opened = await plant.DoAsync(Operator, shop.Opening(100));
        var lot = new ShopLot(plant, opened);
        await lot.DoAsync(Coiling, Tempering, Setting, Coating);
        var check = new RecordInspection(ShopLot.GoodReadings(5)) { Lot = lot.Number };
        var inProcess = check with { Stage = InspectionStage.InProcess };
        var version = (await plant.DoAsync(Operator, inProcess)).Updated.Version;

        // The lot has no plan, and still the operator's readings do not stand for its final inspection.
        Assert.Equal(["NOT_INSPECTED"], await lot.TryReleaseAsync());
        await ForbiddenAsync(Operator, check);
        await ForbiddenAsync(Operator, check with { Stage = InspectionStage.Final });
        await ForbiddenAsync(
            Operator,
            new CorrectInspection(version, "Why.") { Lot = lot.Number, Stage = InspectionStage.Final }
        );
        await ForbiddenAsync(Operator, new AmendLot("Why.", Unique("W")) { Lot = lot.Number });
        await ForbiddenAsync(Operator, new RaiseNonconformance("Only these.", lot.Number, Quantity: 3));
        await ForbiddenAsync(Operator, new RaiseNonconformance("The drawing.", PartNumber: opened.Opening.PartNumber));
        await ForbiddenAsync(Operator, new ReleaseLot { Lot = lot.Number });
        await ForbiddenAsync(Operator, new ScrapLot("Why.") { Lot = lot.Number });
        var report = await lot.ReportAsync();
        await ForbiddenAsync(Operator, new DisposeSprings(report, [new(Decision.Scrap, 100)]));
        await ForbiddenAsync(Operator, new CloseNonconformance(report, Decision.Scrap, "Why."));

        var answered = new SourceFile("tester.csv", new('0', 64))
        {
            Answer = new(new("Another part", "Другая деталь"), "Fine."),
        };
        var imported = await plant.Service<Commands>().ExecuteAsync(inProcess, Operator, answered, Cancellation);
        Assert.Equal("FORBIDDEN", Assert.Single(imported.Faults).Code);
    }

    [Fact]
    public async Task the_scrap_of_an_operation_does_not_let_an_operator_end_a_lot_or_dispose_of_held_springs()
    {
        var lot = await shop.OpenAsync(100);
        await lot.DoAsync(Coiling);
        var tempering = lot.Operation(Tempering, 0) with { Scrapped = 100 };
        await ForbiddenAsync(Operator, tempering);
        await ForbiddenAsync(
            Operator,
            new RecordCharge(Unique("C"), "Oven", tempering.Values, [new(lot.Number, Tempering, 0, 100)])
        );

        await lot.DoAsync(tempering with { Scrapped = 20 });
        await lot.ReportAsync();
        await ForbiddenAsync(Operator, lot.Operation(Tempering, 0) with { Scrapped = 20 });
        await lot.DoAsync(lot.Operation(Tempering, 78) with { Scrapped = 2 });
        await plant.DoAsync(Inspector, lot.Operation(Setting, 0) with { Scrapped = 78 });
        Assert.Equal("Scrapped: 100", await lot.LedgerAsync());
    }

    [Fact]
    public async Task an_operator_scraps_no_released_spring_by_an_operation_or_by_its_correction()
    {
        var lot = await shop.OpenAsync(100);
        await lot.DoAsync(Coiling, Tempering, Setting);
        var coating = await lot.DoAsync(lot.Operation(Coating, 100));
        await lot.InspectAsync();
        Assert.Empty(await lot.TryReleaseAsync());

        await ForbiddenAsync(Operator, lot.Operation(Coating, 1) with { Scrapped = 99 });
        var recount = new CorrectOperation(coating, "Why.")
        {
            Lot = lot.Number,
            Quantity = 1,
            Scrapped = 99,
        };
        await ForbiddenAsync(Operator, recount);
        Assert.Equal("Released: 100", await lot.LedgerAsync());
    }

    [Fact]
    public async Task a_confirmation_passes_a_colleagues_check_and_is_refused_after_their_record_of_the_same_work()
    {
        var lot = await shop.OpenAsync(1000);
        var coiling = lot.Operation(Coiling, 500) with { UnlessRecordedSince = (await lot.NowAsync()).Updated.Version };
        await lot.InspectAsync(stage: InspectionStage.FirstOff);

        await plant.DoAsync(Colleague, coiling);

        Assert.Equal(["STALE_VERSION"], await plant.RefusedAsync(Operator, coiling));
        Assert.Equal("Waiting 10: 500, Waiting 20: 500", await lot.LedgerAsync());
    }

    [Fact]
    public async Task a_scan_and_the_search_name_exactly_the_record_on_a_label()
    {
        var digits = $"{Random.Shared.NextInt64(1_000_000_000, 9_000_000_000)}";
        await plant.DoAsync(Operator, shop.Opening(wire: $"H-{digits}") with { Lot = $"P-{digits}" });
        await plant.DoAsync(Operator, shop.Opening() with { Lot = $"P-{digits}1" });
        var label = $"http://old-name/lot?number=P-{digits}";

        Assert.Equal([$"Lot P-{digits}"], Names(await plant.ReadAsync(store => store.FindAsync(label, Cancellation))));
        Assert.Equal([$"WireLot H-{digits}"], await ScanAsync($"Р-{digits}"));
        Assert.Equal(["Charge not heated yet"], await ScanAsync("http://qms/charge?number=not%20heated%20yet"));
        Assert.Empty(await ScanAsync($"http://qms/gauge?number=P-{digits}"));

        async Task<string[]> ScanAsync(string text) =>
            Names((await plant.ReadAsync(store => store.ScanAsync(text, Cancellation))).Records);
    }

    [Fact]
    public async Task a_kept_entry_loses_a_role_with_its_author_and_ends_with_their_tablet_or_their_access()
    {
        var name = Unique("user").ToLowerInvariant();
        Actor author = await plant.DoAsync(
            Admin,
            new CreateUser(name, [Role.Operator, Role.Inspector], "correct horse battery")
        );
        var onTablet = author with { Tablet = Unique("T") };
        await plant.DoAsync(Admin, new EnrolTablet(onTablet.Tablet));
        var shownAt = (await plant.LoadAsync<Tablet>(Tablet.IdOf(onTablet.Tablet))).Updated.At;

        await plant.DoAsync(Admin, new ChangeUser(name, Roles: [Role.Operator, Role.Approver]));
        Assert.Equal([Role.Operator], (await ResumeAsync(onTablet)).Roles);

        await plant.DoAsync(Admin, new RevokeTablet(onTablet.Tablet, "Lost."));
        Assert.Null(await ResumeAsync(onTablet));
        Assert.NotNull(await ResumeAsync(author));

        await plant.DoAsync(Admin, new ChangeUser(name, IsEnabled: false));
        await plant.DoAsync(Admin, new ChangeUser(name, IsEnabled: true));
        Assert.Null(await ResumeAsync(author));

        Task<Actor> ResumeAsync(Actor actor) =>
            plant.ReadAsync(store => store.ResumeAsync(actor, shownAt, Cancellation));
    }

    private static string[] Names(IEnumerable<FoundRecord> records) =>
        [.. records.Select(record => $"{record.Kind} {record.Number}")];

    private async Task ForbiddenAsync<T>(Actor actor, Command<T> command)
        where T : class => Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(actor, command));

    private async Task<string[]> QueueAsync(ShopLot lot, Workplace workplace) =>
        [
            .. from waiting in await plant.Service<WaitingWork>().AtAsync(workplace, Cancellation)
            where waiting.Lot == lot.Number
            select $"{waiting.Operation.Number}: {waiting.Quantity}{(waiting.IsHeld ? ", held" : "")}",
        ];
}
