using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Tests.Web;

/// <summary>A form that met a conflict is sent again as it came back. That must store no figure that nobody meant.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class SecondPressTests(RunningApi api)
{
    [Fact]
    public async Task limits_typed_for_one_tempering_do_not_land_in_another_that_a_colleague_has_put_before_it()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync(Links.Of("/route/edit", number));
        var other = await technologist.OpenAsync(page.Address);
        (string, string)[] tempering =
        [
            ("step1.kind", "TEMPERING"),
            ("step1.equipment", "Furnace A"),
            ("step1.setting0.name", "Heat"),
            ("step1.setting0.lower", "190"),
        ];
        (await other.SendAsync("draft", tempering)).AssertStored();

        var refused = await page.SendAsync("draft", ("step2.equipment", "Furnace B"));
        (await refused.SendAsync("draft")).AssertStored();

        refused.AssertRefused("values that you typed: Furnace B");
        var operations = (await api.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(number))).Pending.Draft.Operations;
        Assert.Equal(("Furnace A", 190), (operations[1].Equipment, operations[1].Settings[0].Lower));
    }

    [Fact]
    public async Task a_new_operation_is_numbered_again_if_a_colleague_has_changed_the_order()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync(Links.Of("/route/edit", number));
        var other = await technologist.OpenAsync(page.Address);
        var spare = Enumerable
            .Range(0, 40)
            .First(row => string.IsNullOrEmpty(page.ValueOf("draft", $"step{row}.kind")));
        (await other.SendAsync("draft", ("step1.kind", ""))).AssertStored();

        var refused = await page.SendAsync("draft", ($"step{spare}.number", "25"), ($"step{spare}.kind", "GRINDING"));

        refused.AssertRefused("values that you typed: 25");
        Assert.Equal("GRINDING", refused.ValueOf("draft", $"step{spare - 1}.kind"));
        (await refused.SendAsync("draft")).AssertRefused();
        (await refused.SendAsync("draft", ($"step{spare - 1}.number", "15"))).AssertStored();
        var route = await api.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(number));
        Assert.Equal(OperationKind.Grinding, route.Pending.Draft.Operations[1].Kind);
    }

    [Fact]
    public async Task a_colleagues_stress_in_kgf_is_not_stored_as_megapascals()
    {
        var (page, other) = await MaterialInTwoTabsAsync("Units-1");
        (await other.SendAsync("define", ("allowableShearStress", "80"))).AssertStored();

        var refused = await page.SendAsync("define", ("units", "NEWTON"), ("shearModulus", "78500"));

        refused.AssertRefused("values that you typed: 78500");
        string[] boxes = ["units", "shearModulus", "allowableShearStress"];
        Assert.Equal(["KGF", "7900", "80"], boxes.Select(name => refused.ValueOf("define", name)));
    }

    [Fact]
    public async Task other_units_are_kept_if_the_colleague_changed_no_force_and_no_stress()
    {
        var (page, other) = await MaterialInTwoTabsAsync("Units-2");
        (await other.SendAsync("define", ("source", "B"))).AssertStored();

        var refused = await page.SendAsync("define", ("units", "NEWTON"), ("shearModulus", "78500"));

        string[] boxes = ["source", "units", "shearModulus"];
        Assert.Equal(["B", "NEWTON", "78500"], boxes.Select(name => refused.ValueOf("define", name)));
    }

    [Fact]
    public async Task the_button_says_so_if_saving_would_bring_back_what_a_colleague_has_retired()
    {
        var (page, _) = await MaterialInTwoTabsAsync("Retired-1");
        await api.Technologist.QueryAsync(
            "mutation ($id: String!) { retireCatalogueItem(input: { id: $id, reason: \"why\" }) { errors { code } } }",
            new { id = CatalogueItem.IdOfMaterial("Retired-1") }
        );

        var refused = await page.SendAsync("define", ("source", "B"));

        Assert.Contains(
            "Save and bring back into use",
            refused.Html.QuerySelectorAll("button").Select(one => one.TextContent)
        );
    }

    [Fact]
    public async Task a_new_material_that_is_sent_again_with_another_figure_is_not_called_stored()
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync("/materials/edit");
        (await page.SendAsync("define", ("name", "Again-1"), ("source", "A"), ("shearModulus", "7900"))).AssertStored();

        var again = await page.SendAsync("define", ("name", "Again-1"), ("source", "A"), ("shearModulus", "8000"));

        again.AssertRefused();
    }

    [Fact]
    public async Task a_report_that_a_colleague_has_narrowed_stays_narrowed()
    {
        var number = await api.ApprovedValveAsync();
        var inspector = api.As(Role.Inspector);
        await inspector.DoAsync(
            "OpenLot",
            new
            {
                number,
                lot = "Narrowed-1",
                wireLot = "W-1",
                quantity = 100,
            }
        );
        var raised = await inspector.QueryAsync(
            """mutation { raiseNonconformance(input: { lot: "Narrowed-1", description: "bent" }) { nonconformance { number } } }"""
        );
        var report = (string)raised["nonconformance"]["number"];
        using var visitor = await Visitor.SignInAsync(api, "inspector");
        var page = await visitor.OpenAsync(Links.Of("/report", report));
        var other = await visitor.OpenAsync(page.Address);
        (await other.SendAsync("dispose", ("quantity", "20"), ("Decision.Scrap", "10"))).AssertStored();

        var refused = await page.SendAsync("dispose", ("Decision.Rework", "10"));
        (await refused.SendAsync("dispose")).AssertStored();

        var stored = await api.LoadAsync<Nonconformance>(Nonconformance.IdOf(report));
        Assert.Equal(20, stored.Quantity);
        Assert.Equal([new(Decision.Scrap, 10), new(Decision.Rework, 10)], stored.Dispositions);
    }

    private async Task<(OpenPage Mine, OpenPage Colleagues)> MaterialInTwoTabsAsync(string name)
    {
        var technologist = await Visitor.SignInAsync(api, "technologist");
        var blank = await technologist.OpenAsync("/materials/edit");
        (await blank.SendAsync("define", ("name", name), ("source", "A"), ("shearModulus", "7900"))).AssertStored();
        var address = Links.To("/materials/edit", ("id", CatalogueItem.IdOfMaterial(name)));
        return (await technologist.OpenAsync(address), await technologist.OpenAsync(address));
    }
}
