using System.Net;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(FormsOverHttp))]
public sealed class RolePageTests(RunningApi api)
{
    [Theory]
    [InlineData(Role.Operator, "/lots", "/design /reports /audit /users", false)]
    [InlineData(Role.Inspector, "/lots /reports /gauges", "/design /materials /audit", true)]
    [InlineData(Role.QualityManager, "/reports /quality /wire-lots /audit", "/design /users", true)]
    [InlineData(Role.Admin, "/users /tablets /settings", "/parts /lots /gauges", true)]
    public async Task the_menu_and_the_exports_follow_the_role(Role role, string shown, string hidden, bool exports)
    {
        using var user = await api.ColleagueAsync(role);

        var page = await user.OpenAsync("/wire-lots");

        var menu = page.Html.QuerySelectorAll("header nav a").Select(link => link.GetAttribute("href")).ToHashSet();
        Assert.Superset(shown.Split(' ').ToHashSet(), menu);
        Assert.Empty(menu.Intersect(hidden.Split(' ')));
        Assert.Equal(exports, page.Html.QuerySelector("details:not([open]) .export") is not null);
    }

    [Fact]
    public async Task an_operator_sees_a_cards_sketch_and_settings_without_the_conclusion()
    {
        var address = Links.Of("/part", await api.ApprovedValveAsync());
        using var setter = await Visitor.SignInAsync(api, "operator");
        using var inspector = await Visitor.SignInAsync(api, "inspector");

        var page = await setter.OpenAsync(address);

        Assert.Null(page.Html.QuerySelector(".verdicts"));
        Assert.NotNull(page.Html.QuerySelector(".figures svg"));
        Assert.Contains("Settings to use", page.Text);
        Assert.NotNull((await inspector.OpenAsync(address)).Html.QuerySelector(".verdicts"));
    }

    [Fact]
    public async Task an_auditor_reads_a_material_and_cannot_type_into_it()
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        using var auditor = await Visitor.SignInAsync(api, "auditor");
        var form = await technologist.OpenAsync("/materials/edit");
        (await form.SendAsync("define", ("name", "Alloy 31"), ("source", "TU 1"), ("density", "7900"))).AssertStored();
        var address = Links.To("/materials/edit", ("id", CatalogueItem.IdOfMaterial("Alloy 31")));

        var (read, edited) = (await auditor.OpenAsync(address), await technologist.OpenAsync(address));

        Assert.Equal("7900", read.Html.QuerySelector("fieldset[disabled] [name=density]").GetAttribute("value"));
        Assert.Null(read.Html.QuerySelector("main .submit"));
        Assert.Equal("7900", edited.ValueOf("define", "density"));
    }

    [Fact]
    public async Task the_trail_links_a_record_only_for_those_who_may_open_it()
    {
        using var admin = await api.ColleagueAsync(Role.Admin);
        using var manager = await api.ColleagueAsync(Role.QualityManager);
        await (await admin.OpenAsync("/tablets")).SendAsync("enrol", ("name", "Grinder 9"));
        const string trail = "/audit/trail?type=TabletEnrolled";

        var page = await manager.OpenAsync(trail);

        Assert.Contains("Grinder 9", page.Text);
        Assert.Null(page.Html.QuerySelector("main a[href^='/tablets']"));
        Assert.NotNull((await admin.OpenAsync(trail)).Html.QuerySelector("main a[href^='/tablets']"));
    }

    [Fact]
    public async Task an_admin_changes_their_own_name_and_is_told_so_once()
    {
        await api.AddUserAsync("renamed-admin", Role.Admin);
        using var admin = await Visitor.SignInAsync(api, "renamed-admin");
        var page = await admin.OpenAsync("/user?name=renamed-admin");

        (await page.SendAsync("change", ("fullName", "Anna Petrova"), ("jobTitle", "Head of IT"))).AssertStored();

        var next = await admin.OpenAsync(page.Address);
        Assert.Equal("Saved.", next.Html.QuerySelector(".saved").TextContent);
        Assert.Contains("Anna Petrova, Head of IT", next.Text);
        Assert.Null((await admin.OpenAsync(page.Address)).Html.QuerySelector(".saved"));
    }

    [Fact]
    public async Task the_time_zone_is_chosen_in_russian()
    {
        using var admin = await Visitor.SignInAsync(api, "admin", "ru");

        var page = await admin.OpenAsync("/settings");

        Assert.Equal("UTC+05:00 Екатеринбург", page.Html.QuerySelector("[value='Asia/Yekaterinburg']").TextContent);
    }

    [Fact]
    public async Task a_tablet_is_enrolled_and_its_operators_change_over_until_it_is_revoked()
    {
        await api.AddUserAsync("setter-a", Role.Operator, Role.Admin);
        await api.AddUserAsync("setter-b", Role.Operator);
        using var admin = await api.ColleagueAsync(Role.Admin);
        var enrolled = await (await admin.OpenAsync("/tablets")).SendAsync("enrol", ("name", "Coiler 3"));
        (await (await admin.OpenAsync("/user?name=setter-a")).SendAsync("pin", ("pin", "4729"))).AssertStored();
        var issued = await api.As(Role.Admin)
            .QueryAsync("""mutation { issueBadge(input: { name: "setter-b" }) { code } }""");
        using var tablet = new Visitor(api.Address, "en");
        var page = await tablet.OpenAsync("/tablet");
        Assert.DoesNotContain("setter-a", page.Text);

        (
            await page.SendAsync("connect", ("code", enrolled.Html.QuerySelector(".notice code").TextContent))
        ).AssertStored();
        page = await tablet.OpenAsync("/tablet");
        var wrongPin = await page.SendAsync("pin", ("name", "setter-a"), ("pin", "4728"));
        wrongPin.AssertRefused("Signing in did not succeed.", "The PIN is wrong");
        (await page.SendAsync("pin", ("name", "setter-a"), ("pin", "4729"))).AssertStored();

        var lots = await tablet.OpenAsync("/lots");
        Assert.Contains("setter-a Coiler 3", lots.Html.QuerySelector(".operator").TextContent);
        Assert.Equal(HttpStatusCode.Forbidden, (await tablet.GetAsync("/users")).Status);
        (
            await (lots with { Address = "/tablet" }).SendAsync("badge", ("badge", (string)issued["code"]))
        ).AssertStored();
        Assert.Contains("setter-b", (await tablet.OpenAsync("/lots")).Html.QuerySelector(".operator").TextContent);

        var managed = await admin.OpenAsync("/tablets?number=Coiler 3");
        (await managed.SendAsync("revoke", ("reason", "Lost."))).AssertStored();
        Assert.StartsWith("/tablet?back=", (await tablet.GetAsync("/lots")).Location);
        Assert.Contains("Connect this tablet", (await tablet.OpenAsync("/tablet")).Text);
    }
}
