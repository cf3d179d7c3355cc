using SpringQms.Quality.Catalogue;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Tests.Web;

[CollectionDefinition(nameof(FormsOverHttp))]
public sealed class FormsOverHttp : ICollectionFixture<RunningApi>;

/// <summary>Two people change one record. The second is told what the first did, and undoes none of it unseen.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class FormConflictTests(RunningApi api)
{
    [Theory]
    [InlineData("en", "The record has changed", "No | Yes | No")]
    [InlineData("ru", "запись изменилась", "Нет | Да | Нет")]
    public async Task saving_a_name_does_not_enable_a_user_who_was_disabled_meanwhile(
        string language,
        string told,
        string enabled
    )
    {
        var name = $"leaver-{language}";
        await api.AddUserAsync(name, Role.Auditor);
        using var first = await Visitor.SignInAsync(api, "admin", language);
        using var second = await api.ColleagueAsync(Role.Admin);
        var page = await first.OpenAsync($"/user?name={name}");
        (await (await second.OpenAsync(page.Address)).SendAsync("change", ("isEnabled", "false"))).AssertStored();

        var refused = await page.SendAsync("change", ("fullName", "Anna Petrova"));

        refused.AssertRefused(told, "colleague-");
        Assert.Contains(refused.Differences, row => row.EndsWith(enabled, StringComparison.Ordinal));
        Assert.Equal(name, (await api.LoadAsync<User>(User.IdOf(name))).FullName);

        (await refused.SendAsync("change")).AssertStored();
        var user = await api.LoadAsync<User>(User.IdOf(name));
        Assert.Equal(("Anna Petrova", false), (user.FullName, user.IsEnabled));
    }

    [Fact]
    public async Task ticking_one_role_does_not_give_back_another_that_was_taken_meanwhile()
    {
        await api.AddUserAsync("signer", Role.Approver, Role.Inspector);
        using var admin = await Visitor.SignInAsync(api, "admin");
        var page = await admin.OpenAsync("/user?name=signer");
        var other = await admin.OpenAsync(page.Address);
        (await other.SendAsync("change", ("roles", "INSPECTOR"))).AssertStored();

        var refused = await page.SendAsync(
            "change",
            ("roles", "APPROVER"),
            ("roles", "INSPECTOR"),
            ("roles", "AUDITOR")
        );
        (await refused.SendAsync("change")).AssertStored();

        Assert.Equivalent(
            new[] { Role.Inspector, Role.Auditor },
            (await api.LoadAsync<User>(User.IdOf("signer"))).Roles,
            strict: true
        );
    }

    [Fact]
    public async Task settings_keep_both_peoples_changes_and_show_the_box_that_both_changed()
    {
        using var approver = await Visitor.SignInAsync(api, "approver");
        var page = await approver.OpenAsync("/settings");
        var other = await approver.OpenAsync("/settings");
        (
            await other.SendAsync("describe", ("name", "Theirs"), ("address", "Omsk"), ("reason", "We moved."))
        ).AssertStored();

        var refused = await page.SendAsync("describe", ("name", "Mine"), ("reason", "Renamed."));

        refused.AssertRefused("We moved.");
        Assert.Equal(
            ["Name | Theirs | Mine | Mine", "Address | Omsk | — | Omsk", "Reason | — | Renamed. | Renamed."],
            refused.Differences
        );
        Assert.Equal("Renamed.", refused.ValueOf("describe", "reason"));
        (await refused.SendAsync("describe")).AssertStored();
        var details = (await api.LoadAsync<PlantSettings>(PlantSettings.Key)).Details;
        Assert.Equal(("Mine", "Omsk"), (details.Name, details.Address));
    }

    [Fact]
    public async Task a_limit_stays_with_its_operation_when_a_colleague_has_dropped_an_earlier_one()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync(Links.Of("/route/edit", number));
        var other = await technologist.OpenAsync(page.Address);
        Assert.Equal("TEMPERING", page.ValueOf("draft", "step2.kind"));
        (await other.SendAsync("draft", ("step1.kind", ""), ("step2.equipment", "Furnace 2"))).AssertStored();

        var refused = await page.SendAsync(
            "draft",
            ("step1.equipment", "Grinder 7"),
            ("step2.setting0.lower", "410,5")
        );

        refused.AssertRefused(
            "The record has changed",
            "no longer has boxes for these values that you typed: Grinder 7"
        );
        (await refused.SendAsync("draft")).AssertStored();
        var tempering = (await api.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(number))).Pending.Draft.Operations[1];
        Assert.Equal(
            (OperationKind.Tempering, "Furnace 2", 410.5),
            (tempering.Kind, tempering.Equipment, tempering.Settings[0].Lower)
        );
    }

    [Fact]
    public async Task a_route_typed_for_an_earlier_card_does_not_store_that_cards_mandrel()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync(Links.Of("/route/edit", number));
        Assert.Equal("26.4", page.ValueOf("draft", "step0.setting0.nominal"));
        await api.Technologist.SignRevisionAsync(api.As(Role.Approver), number, mandrel: 26.9);

        var refused = await page.SendAsync("draft", ("step0.equipment", "Coiler 1"));

        refused.AssertRefused("revision 2 of the card has been approved");
        Assert.Null(await api.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(number)));
        (await refused.SendAsync("draft")).AssertStored();
        var coiling = (await api.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(number))).Pending.Draft.Operations[0];
        Assert.Equal(("Coiler 1", 26.9), (coiling.Equipment, coiling.Settings[0].Nominal));

        var earlier = await technologist.OpenAsync(Links.Of("/part", number, ("revision", "1"), ("tab", "trials")));
        Assert.Matches(@"Trial 1(?s).*Mandrel, mm\s*26\.4", earlier.Text);
        Assert.DoesNotContain("Trial 2", earlier.Text);
    }

    [Fact]
    public async Task a_plan_keeps_the_line_that_a_colleague_changed()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync(Links.Of("/plan/edit", number));
        var other = await technologist.OpenAsync(page.Address);
        (await other.SendAsync("draft", ("line0.sample", "FIXED"), ("line0.size", "7"))).AssertStored();

        var refused = await page.SendAsync("draft", ("line1.sample", "FIXED"), ("line1.size", "9"));
        refused.AssertRefused("The record has changed");
        (await refused.SendAsync("draft")).AssertStored();

        var lines = (await api.LoadAsync<ControlPlan>(ControlPlan.IdOf(number))).Pending.Draft.Lines;
        Assert.Equal([7, 9], lines.Take(2).Select(line => line.Sample.Size));
    }

    [Fact]
    public async Task a_form_that_is_refused_for_a_typo_still_shows_what_changed()
    {
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        (
            await (await inspector.OpenAsync("/gauges")).SendAsync("register", ("number", "C-1"), ("name", "Caliper"))
        ).AssertStored();
        var page = await inspector.OpenAsync("/gauge?number=C-1");
        var other = await inspector.OpenAsync(page.Address);
        (
            await other.SendAsync("calibrate", ("on", "2020-01-01"), ("passed", "false"), ("note", "Bent jaw."))
        ).AssertStored();

        var refused = await page.SendAsync("calibrate", ("on", "yesterday"), ("passed", "true"));

        refused.AssertRefused("not \"yesterday\"", "Bent jaw.");
    }

    [Fact]
    public async Task a_material_under_a_name_in_use_is_refused_until_its_figures_are_added_to_the_others()
    {
        var id = CatalogueItem.IdOfMaterial("M-1");
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync("/materials/edit");
        (await page.SendAsync("define", ("name", "M-1"), ("source", "A"), ("shearModulus", "7900"))).AssertStored();
        (await page.SendAsync("define", ("name", "M-1"), ("source", "A"), ("shearModulus", "7900"))).AssertStored();
        var again = await technologist.OpenAsync("/materials/edit");

        var asked = await again.SendAsync("define", ("name", "M-1"), ("source", "B"), ("elasticModulus", "21000"));

        Assert.Contains("this name is in use", asked.FaultOf("name"), StringComparison.OrdinalIgnoreCase);
        (await asked.SendAsync("define")).AssertRefused();
        Assert.Equal(1, (await api.LoadAsync<CatalogueItem>(id)).Updated.Version);

        (await asked.SendAsync("define", ("addsTo", asked.SendsWhenTicked("addsTo")))).AssertStored();
        var stored = await technologist.OpenAsync(Links.To("/materials/edit", ("id", id)));
        Assert.Equal("7900", stored.ValueOf("define", "shearModulus"));
        Assert.Equal("21000", stored.ValueOf("define", "elasticModulus"));
    }

    [Fact]
    public async Task a_machine_under_a_name_in_use_leads_to_that_machine_and_wipes_nothing()
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        (string, string)[] machine = [("model", "K-1"), ("kinds", "compression"), ("wireDiameter", "1…3")];
        var page = await technologist.OpenAsync("/materials/edit?kind=machine");
        var again = await technologist.OpenAsync(page.Address);
        (await page.SendAsync("define", [.. machine, ("maxOuterDiameter", "40")])).AssertStored();

        var asked = await again.SendAsync("define", machine);

        Assert.NotNull(asked.FaultOf("model"));
        var stored = await technologist.OpenAsync(asked.Html.QuerySelector(".notice a").GetAttribute("href"));
        Assert.Equal("40", stored.ValueOf("define", "maxOuterDiameter"));
    }

    [Fact]
    public async Task a_strength_stays_with_its_wire_when_a_colleague_has_put_another_wire_before_it()
    {
        const string strength = "wires[0].tensileStrength";
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var blank = await technologist.OpenAsync("/materials/edit");
        (
            await blank.SendAsync(
                "define",
                ("name", "M-2"),
                ("source", "A"),
                ("wires[0].diameter", "3"),
                (strength, "150")
            )
        ).AssertStored();
        var page = await technologist.OpenAsync(Links.To("/materials/edit", ("id", CatalogueItem.IdOfMaterial("M-2"))));
        var other = await technologist.OpenAsync(page.Address);
        (
            await other.SendAsync(
                "define",
                ("wires[0].diameter", "2"),
                (strength, "170"),
                ("wires[1].diameter", "3"),
                ("wires[1].tensileStrength", "150")
            )
        ).AssertStored();

        var refused = await page.SendAsync("define", (strength, "155"));

        refused.AssertRefused("The record has changed");
        Assert.Equal(
            ("170", "155"),
            (refused.ValueOf("define", strength), refused.ValueOf("define", "wires[1].tensileStrength"))
        );
    }

    [Fact]
    public async Task a_stress_typed_in_kgf_is_not_kept_in_a_form_that_a_colleague_has_turned_into_newtons()
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var blank = await technologist.OpenAsync("/materials/edit");
        (await blank.SendAsync("define", ("name", "M-3"), ("source", "A"), ("shearModulus", "7900"))).AssertStored();
        var page = await technologist.OpenAsync(Links.To("/materials/edit", ("id", CatalogueItem.IdOfMaterial("M-3"))));
        var other = await technologist.OpenAsync(page.Address);
        (await other.SendAsync("define", ("units", "NEWTON"), ("shearModulus", "77500"))).AssertStored();

        var refused = await page.SendAsync("define", ("source", "B"), ("shearModulus", "8000"));

        refused.AssertRefused("values that you typed: 8000");
        string[] boxes = ["source", "units", "shearModulus"];
        Assert.Equal(["B", "NEWTON", "77500"], boxes.Select(name => refused.ValueOf("define", name)));
    }
}
