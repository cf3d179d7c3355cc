using SpringQms.Calculations.Materials;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests;

/// <summary>Two people read a record at one version, and both send a change.</summary>
public class SeenVersionTests(Plant plant) : IClassFixture<Plant>
{
    private const string Stale = "STALE_VERSION";

    [Fact]
    public async Task a_new_name_for_a_user_who_has_been_disabled_meanwhile_is_refused()
    {
        var name = (await plant.DoAsync(Admin, new CreateUser("setter", [Role.Operator], "twelve letters"))).Name;
        var seen = (await plant.LoadAsync<User>(User.IdOf(name))).Version;
        await plant.DoAsync(Admin, new ChangeUser(name, IsEnabled: false) { Version = seen });

        var renaming = new ChangeUser(name, "Setter", IsEnabled: true) { Version = seen };

        Assert.Equal([Stale], await plant.RefusedAsync(Admin, renaming));
        Assert.Equal(
            [Stale],
            await plant.RefusedAsync(Admin, new ChangePassword(name, "other letters") { Version = 1 })
        );
        var stored = await plant.LoadAsync<User>(User.IdOf(name));
        Assert.Equal((1, 2, false), (seen, stored.Version, stored.IsEnabled));
    }

    [Fact]
    public async Task the_second_change_of_a_record_that_both_saw_as_new_is_refused()
    {
        var part = await plant.ApprovedAsync();
        var material = new PlantMaterial
        {
            Name = "Own wire",
            Source = "Certificate",
            ShearModulus = 78500,
            Units = Calculations.Units.UnitSystem.Newton,
        };

        await OnlyOnceAsync(Admin, new ChangeSettings("why", ReasonForUnproven: false) { Version = 0 });
        await OnlyOnceAsync(Technologist, new DraftRoute(part.Number) { Version = 0 });
        await OnlyOnceAsync(Technologist, new DraftControlPlan(part.Number) { Version = 0 });
        await OnlyOnceAsync(Technologist, new DefineMaterial(material) { Version = 0 });
        await OnlyOnceAsync(Technologist, new AddFigures([material with { Name = "Other wire" }]) { Version = 0 });
        await OnlyOnceAsync(Inspector, new RegisterWireLot(Plant.Unique("W")) { Supplier = "Mill", Version = 0 });
    }

    [Fact]
    public async Task the_second_change_of_a_lot_a_report_a_gauge_or_a_trial_at_one_version_is_refused()
    {
        var part = await plant.ApprovedAsync();
        var lot = await plant.LotAsync(part);
        var gauge = await plant.GaugeAsync();

        await OnlyOnceAsync(Inspector, new AmendLot("why", Customer: "Works") { Lot = lot.Number, Version = 1 });
        var report = await OnlyOnceAsync(Inspector, new RaiseNonconformance("bent", lot.Number) { Version = 2 });
        await OnlyOnceAsync(Inspector, new RecordCause(report.Number, CauseCategory.Machine, "worn") { Version = 1 });
        await OnlyOnceAsync(
            Inspector,
            new RecordCalibration(gauge.Number, gauge.Calibrations[0].On, false) { Version = 2 }
        );
        var version = (await plant.LoadAsync<Part>(part.Id)).Version;
        await OnlyOnceAsync(
            Inspector,
            new AmendTrial(part.Number, 1, "why", Machine: "Coiler 2") { Version = version }
        );
    }

    [Fact]
    public async Task a_lot_of_the_part_outdates_no_revision_but_does_outdate_a_signature()
    {
        var seen = await plant.ApprovedAsync();
        await plant.LotAsync(seen);

        var revised = await plant.StepAsync(Technologist, new ReviseDrawing(seen.Drawing, "why", seen.Version));
        var ready = await plant.TrialAsync(revised);
        await plant.LotAsync(seen);

        Assert.Equal(2, revised.Revision);
        Assert.Equal([Stale], await plant.RefusedAsync(Approver, new ApproveCard(ready.Number, ready.Version)));
    }

    [Fact]
    public async Task a_token_that_a_user_issues_outdates_no_change_of_that_user()
    {
        var seen = await plant.DoAsync(Admin, new CreateUser("robot", [Role.Auditor], "twelve letters"));
        await plant.DoAsync(seen, new IssueToken("ERP"));

        var renamed = await plant.DoAsync(Admin, new ChangeUser(seen.Name, "Robot") { Version = seen.Version });

        Assert.Equal(("Robot", 3), (renamed.FullName, renamed.Version));
    }

    [Fact]
    public async Task a_draft_that_was_typed_on_an_earlier_card_is_refused()
    {
        var part = await plant.ApprovedAsync();
        var revised = await plant.StepAsync(Technologist, new ReviseDrawing(part.Drawing, "why"));
        await plant.ApproveAsync(await plant.TrialAsync(revised));

        Assert.Equal([Stale], await plant.RefusedAsync(Technologist, new DraftRoute(part.Number) { CardRevision = 1 }));
        Assert.Equal(
            [Stale],
            await plant.RefusedAsync(Technologist, new DraftControlPlan(part.Number) { CardRevision = 1 })
        );
        var route = await plant.DoAsync(Technologist, new DraftRoute(part.Number) { CardRevision = 2 });
        Assert.Equal(2, route.Pending.Draft.CardRevision);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(2)]
    public async Task a_version_that_the_record_never_had_is_refused(int version)
    {
        var lot = await plant.LotAsync();

        Assert.Equal(
            [Stale],
            await plant.RefusedAsync(Inspector, new ScrapLot("why") { Lot = lot.Number, Version = version })
        );
    }

    [Fact]
    public void the_commands_that_declare_their_own_version_share_it_with_their_base()
    {
        LotCommand[] onLots =
        [
            new ReleaseLot { Lot = "L", Version = 7 },
            new JudgeShipments(default, "why", 7) { Lot = "L" },
        ];
        ReportCommand onReport = new LiftHold("NCR", "why", 7);

        Assert.Equal([7, 7, 7], [.. onLots.Select(command => command.Version), onReport.Version]);
    }

    private async Task<T> OnlyOnceAsync<T>(Actor actor, Command<T> command)
        where T : class
    {
        var first = await plant.DoAsync(actor, command);
        Assert.Equal([Stale], await plant.RefusedAsync(actor, command));
        return first;
    }
}
