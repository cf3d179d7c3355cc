using SpringQms.Calculations.Process;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

public class LotTests(Plant plant) : IClassFixture<Plant>
{
    internal static readonly Reading[] Complete =
    [
        Read("wireDiameter", 4.5),
        Read("outerDiameter", 38.9, 38.3),
        Read("totalCoils", 8.5),
        Read("force1", 15.4),
        Read("force2", 37.8),
    ];

    internal static readonly Reading TooStrong = Read("force2", 38, 40.7);

    [Fact]
    public async Task a_lot_is_opened_only_against_an_approved_card_and_keeps_that_revisions_limits()
    {
        var unapproved = await plant.SubmitAsync();
        Assert.Equal(
            ["NO_APPROVED_CARD"],
            await plant.RefusedAsync(Inspector, new OpenLot(unapproved.Number, "L", "new wire", 10))
        );

        var part = await plant.ApprovedAsync();
        var old = await plant.LotAsync(part);
        var wider = part.Drawing.Compression(spring =>
            spring with
            {
                Working = spring.Working with { Force = "37,76±4" },
            }
        );
        var revised = await plant.StepAsync(Technologist, new ReviseDrawing(wider, "wider"));
        Assert.Equal(1, (await plant.LotAsync(part)).Revision);
        await plant.ApproveAsync(await plant.TrialAsync(revised));

        Assert.Equal(LotStatus.Held, (await plant.InspectAsync(old, TooStrong)).Status);
        Assert.Equal(LotStatus.Open, (await plant.InspectAsync(await plant.LotAsync(part), TooStrong)).Status);
        Assert.Equal(
            ["OUT_OF_RANGE", "ALREADY_EXISTS"],
            await plant.RefusedAsync(Inspector, new OpenLot(part.Number, old.Number.ToLowerInvariant(), "W", 0))
        );
    }

    [Fact]
    public async Task release_needs_every_toleranced_characteristic_over_any_number_of_sittings()
    {
        var lot = await plant.InspectAsync(await plant.LotAsync(), Complete[..2]);

        Assert.Equal(["totalCoils", "force1", "force2"], lot.Unmeasured);
        Assert.Equal(["NOT_INSPECTED"], await plant.RefusedAsync(Inspector, Release(lot)));
        await plant.InspectAsync(lot, Complete[2..]);
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, Release(lot))).Status);
    }

    [Fact]
    public async Task a_bad_reading_holds_that_lot_alone_and_the_parts_history_shows_it()
    {
        var part = await plant.ApprovedAsync();
        var (bad, other) = (await plant.LotAsync(part), await plant.LotAsync(part));

        var held = await plant.InspectAsync(bad, TooStrong);

        var report = await plant.ReportAsync(Assert.Single(held.OpenReports));
        Assert.Equal(
            (bad.Number, 100, "inspector", 0.11),
            (report.Lot, report.Quantity, report.RaisedBy, Assert.Single(report.Findings).Deviation)
        );
        Assert.Equal(
            (LotStatus.Open, PartStatus.Approved),
            ((await plant.LoadAsync<Lot>(other.Id)).Status, (await plant.SettledAsync(part)).Status)
        );
        Assert.Equal(
            ["LotNoted", "LotNoted", "NonconformanceRaised", "LotNoted"],
            (await plant.HistoryAsync(part.Id)).TakeLast(4).Select(entry => entry.StoredName())
        );
    }

    [Fact]
    public async Task a_held_lot_cannot_be_released_by_any_route()
    {
        var lot = await plant.InspectAsync(await plant.InspectAsync(await plant.LotAsync(), Complete), TooStrong);
        var report = lot.OpenReports[0];
        var everyRole = new Actor("inspector", "Inspector", Roles.All);

        await StillHeldAsync(() => plant.InspectAsync(lot, Complete));
        await StillHeldAsync(() =>
            plant.DoAsync(Inspector, new WithdrawInspection(lot.Sittings[1].Stamp.Version, "typo") { Lot = lot.Number })
        );
        await StillHeldAsync(() => plant.DoAsync(Inspector, new DisposeSprings(report, [new(Decision.Scrap, 100)])));
        await StillHeldAsync(() => plant.RefusedAsync(Inspector, new CloseNonconformance(report, null, "mine")));
        await StillHeldAsync(() =>
            Sql.RunAsync(
                plant.Database,
                "update mt_doc_lot set data = data || '{\"openReports\": []}' where id = $1",
                lot.Id
            )
        );

        var second = (await plant.InspectAsync(await plant.LotAsync(), TooStrong)).OpenReports[0];
        foreach (var decision in new[] { Decision.UseAsIs, Decision.RecordingError, Decision.ChangeDrawing })
        {
            Assert.Equal(
                ["OWN_WORK"],
                await plant.RefusedAsync(everyRole, new CloseNonconformance(second, decision, "mine"))
            );
            Assert.Equal(
                ["FORBIDDEN"],
                await plant.RefusedAsync(Technologist, new DisposeSprings(second, [new(decision, 100)]))
            );
        }

        async Task StillHeldAsync(Func<Task> attempt)
        {
            await attempt();
            Assert.Equal(["OPEN_NONCONFORMANCE"], await plant.RefusedAsync(everyRole, Release(lot)));
        }
    }

    [Fact]
    public async Task a_release_that_races_a_failed_inspection_never_leaves_the_lot_released()
    {
        var part = await plant.ApprovedAsync();
        var lots = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(async _ => await plant.InspectAsync(await plant.LotAsync(part), Complete))
        );

        await Task.WhenAll(
            lots.SelectMany(lot =>
                new Task[]
                {
                    Task.Run(() => plant.TryAsync(Inspector, Release(lot))),
                    Task.Run(() => plant.InspectAsync(lot, TooStrong)),
                }
            )
        );

        var after = await Task.WhenAll(lots.Select(lot => plant.LoadAsync<Lot>(lot.Id)));
        Assert.All(after, lot => Assert.Equal(LotStatus.Held, lot.Status));
        var ordinals = after.Select(lot => ReportNumber.OrdinalOf(Assert.Single(lot.Reports)).Value).Order().ToList();
        Assert.Equal(Enumerable.Range(0, 8).Select(step => ordinals[0] + step), ordinals);
    }

    [Fact]
    public async Task a_report_closes_only_when_its_quantities_add_up_and_its_actions_are_done()
    {
        var owner = await plant.DoAsync(Admin, new CreateUser(Unique("setter"), [Role.Technologist], "twelve letters"));
        var lot = await plant.InspectAsync(await plant.InspectAsync(await plant.LotAsync(), Complete), TooStrong);
        var report = lot.OpenReports[0];
        var close = new CloseNonconformance(report, null, "sorted");
        var tomorrow = DateOnly.FromDateTime(DateTime.UtcNow).AddDays(1);

        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Approver, close));
        Assert.Equal(
            ["QUANTITIES_DIFFER"],
            await plant.RefusedAsync(Inspector, new DisposeSprings(report, [new(Decision.Scrap, 101)]))
        );
        Assert.Equal(
            ["NOT_FOUND"],
            await plant.RefusedAsync(Inspector, new AssignAction(report, "mend", "nobody", tomorrow))
        );
        await plant.DoAsync(Inspector, new DisposeSprings(report, [new(Decision.Scrap, 30)]));
        await plant.DoAsync(Inspector, new AssignAction(report, "change the pin", owner.Name, tomorrow));
        Assert.Equal(["QUANTITIES_DIFFER", "OPEN_ACTION"], await plant.RefusedAsync(Approver, close));

        await plant.DoAsync(Approver, new DisposeSprings(report, [new(Decision.Scrap, 30), new(Decision.UseAsIs, 70)]));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Inspector, new CompleteAction(report, 1, "not mine")));
        await plant.DoAsync(owner, new CompleteAction(report, 1, "changed"));
        await plant.DoAsync(Approver, close);

        var released = await plant.DoAsync(Inspector, Release(lot));
        Assert.Equal((LotStatus.Released, 70), (released.Status, released.Release.Quantity));
        Assert.Equal(["force2"], released.Sittings[1].Failed);
    }

    [Fact]
    public async Task reworked_springs_must_pass_again_after_the_rework_was_ordered()
    {
        var lot = await plant.InspectAsync(await plant.InspectAsync(await plant.LotAsync(), TooStrong), Complete);

        await plant.DoAsync(Approver, new CloseNonconformance(lot.OpenReports[0], Decision.Rework, "grind them"));

        Assert.Equal(["NOT_INSPECTED"], await plant.RefusedAsync(Inspector, Release(lot)));
        await plant.InspectAsync(lot, RealSprings.ShopLot.GoodReadings(1));
        Assert.Equal(["NOT_INSPECTED"], await plant.RefusedAsync(Inspector, Release(lot)));
        await plant.InspectAsync(lot, RealSprings.ShopLot.GoodReadings(2));
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, Release(lot))).Status);
    }

    [Fact]
    public async Task a_report_by_hand_holds_a_released_lot_and_scrapping_all_of_it_ends_it()
    {
        var lot = await plant.DoAsync(Inspector, Release(await plant.InspectAsync(await plant.LotAsync(), Complete)));

        var report = await plant.DoAsync(Inspector, new RaiseNonconformance("rust", lot.Number));
        Assert.Equal(LotStatus.Held, (await plant.LoadAsync<Lot>(lot.Id)).Status);
        await plant.DoAsync(Approver, new CloseNonconformance(report.Number, Decision.Scrap, "all rusty"));

        Assert.Equal(LotStatus.Scrapped, (await plant.LoadAsync<Lot>(lot.Id)).Status);
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, Release(lot)));
    }

    [Fact]
    public async Task the_pareto_puts_the_commonest_cause_first()
    {
        var part = await plant.SubmitAsync();
        foreach (
            var category in new CauseCategory?[]
            {
                CauseCategory.Material,
                CauseCategory.Tooling,
                CauseCategory.Tooling,
                CauseCategory.Tooling,
                null,
            }
        )
        {
            var report = await plant.DoAsync(
                Inspector,
                new RaiseNonconformance("found", PartNumber: part.Number, Quantity: 4)
            );
            await (
                category is { } cause
                    ? plant.DoAsync(Inspector, new RecordCause(report.Number, cause, "why"))
                    : Task.CompletedTask
            );
        }

        Assert.Equal(
            [
                new(CauseCategory.Tooling, 3, 12, 0.6, 0.6),
                new(null, 1, 4, 0.2, 0.8),
                new(CauseCategory.Material, 1, 4, 0.2, 1),
            ],
            await plant.ReadAsync(session => session.CausesAsync(null, null, part.Number, Cancellation))
        );
        Assert.Empty(
            await plant.ReadAsync(session =>
                session.CausesAsync(DateTimeOffset.Now.AddDays(1), null, null, Cancellation)
            )
        );
    }

    internal static ReleaseLot Release(Lot lot) => new() { Lot = lot.Number };
}
