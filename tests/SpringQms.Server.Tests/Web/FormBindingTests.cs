using System.Net;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Tests.Web;

/// <summary>What every form does with what is sent to it.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class FormBindingTests(RunningApi api)
{
    [Fact]
    public async Task a_program_sends_only_the_token_the_action_and_the_fields_and_may_write_them_the_russian_way()
    {
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var token = (await inspector.OpenAsync("/gauges")).ValueOf("register", "_token");

        (
            await PostAsync(
                "/gauges",
                "action=register&number=B-1&name=Caliper&specification.kind=CALLIPER&specification.rangeTo=1 000,5"
            )
        ).AssertStored();
        (
            await PostAsync("/gauge?number=B-1", "action=calibrate&on=31.01.2020&passed=true&dueOn=2099-02-01")
        ).AssertStored();
        var unknown = await PostAsync("/gauge?number=B-1", "action=none");

        var gauge = await api.LoadAsync<Gauge>(Gauge.IdOf("B-1"));
        Assert.Equal((1000.5, new DateOnly(2020, 1, 31)), (gauge.Specification.RangeTo, gauge.Calibrations[0].On));
        Assert.Equal(HttpStatusCode.BadRequest, unknown.Status);
        Assert.Contains("Nothing was saved.", unknown.Html.QuerySelector("main").TextContent);

        Task<OpenPage> PostAsync(string address, string fields) =>
            inspector.PostAsync(
                address,
                new StringContent($"_token={token}&{fields}", null, "application/x-www-form-urlencoded")
            );
    }

    [Fact]
    public async Task each_box_that_cannot_be_read_has_its_own_fault_and_keeps_its_text()
    {
        using var inspector = await Visitor.SignInAsync(api, "inspector", "ru");
        var page = await inspector.OpenAsync("/wire-lots");

        var refused = await page.SendAsync(
            "register",
            ("number", "W-9"),
            ("certificate.diameter", "4,5,1"),
            ("certificate.units", "KGF")
        );

        refused.AssertRefused("Ничего не сохранено");
        Assert.Contains("4,5,1", refused.FaultOf("certificate.diameter"));
        Assert.NotNull(refused.FaultOf("certificate.tensileStrength"));
        Assert.Null(refused.FaultOf("certificate.units"));
        Assert.Equal(
            ("W-9", "4,5,1"),
            (refused.ValueOf("register", "number"), refused.ValueOf("register", "certificate.diameter"))
        );
    }

    [Fact]
    public async Task a_form_that_is_no_longer_offered_still_takes_a_second_click_and_keeps_the_typing_of_a_latecomer()
    {
        var number = await api.ApprovedValveAsync();
        await api.As(Role.Inspector)
            .DoAsync(
                "OpenLot",
                new
                {
                    number,
                    lot = "B-L1",
                    wireLot = "W-1",
                    quantity = 10,
                }
            );
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var form = await inspector.LotPageAsync("B-L1", "/springs");
        var page = await form.SendAsync("scrap", ("quantity", "10"), ("reason", "Rusty."));
        var late = await inspector.LotPageAsync("B-L1");

        (await page.ConfirmAsync("scrap")).AssertStored();
        var version = (await api.LoadAsync<Lot>(Lot.IdOf("B-L1"))).Updated.Version;
        (await page.ConfirmAsync("scrap")).AssertStored();
        var refused = await late.SendAsync("raise", ("description", "Two are bent."));

        refused.AssertRefused("The record has changed", "Rusty.");
        Assert.Equal("Two are bent.", refused.ValueOf("raise", "description"));
        Assert.Equal(version, (await api.LoadAsync<Lot>(Lot.IdOf("B-L1"))).Updated.Version);
        Assert.Null((await inspector.OpenAsync(late.Address)).Html.QuerySelector("[name=action][value=raise]"));
    }

    [Fact]
    public async Task a_second_click_on_a_route_that_lost_an_operation_is_the_same_request()
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync(Links.Of("/route/edit", await api.ApprovedValveAsync()));

        (await page.SendAsync("draft", ("step0.kind", ""), ("step1.kind", ""))).AssertStored();
        (await page.SendAsync("draft", ("step0.kind", ""), ("step1.kind", ""))).AssertStored();

        Assert.Equal("1", (await technologist.OpenAsync(page.Address)).ValueOf("draft", "version"));
    }

    [Fact]
    public async Task a_new_token_is_listed_at_once_and_its_button_revokes_it()
    {
        using var user = await api.ColleagueAsync(Role.Auditor);
        var page = await user.OpenAsync("/account");

        var issued = await page.SendAsync("issue", ("label", "Laptop"), ("password", RunningApi.Password));
        var button = issued.Html.QuerySelector("tr:contains('Laptop') button");
        (await issued.SendAsync("revoke", (button.GetAttribute("name"), button.GetAttribute("value")))).AssertStored();

        var client = new Client(api.Address, issued.Html.QuerySelector(".notice code").TextContent);
        Assert.Equal("UNAUTHENTICATED", (await client.AskAsync("{ me { name } }")).ErrorCode());
    }

    [Fact]
    public async Task a_parts_address_takes_the_form_of_a_tab_that_it_does_not_name()
    {
        var number = await api.ApprovedValveAsync();
        using var approver = await Visitor.SignInAsync(api, "approver");
        var tab = await approver.OpenAsync(Links.Of("/part", number, ("tab", "revisions")));
        var bare = await approver.OpenAsync(Links.Of("/part", number));
        Assert.Null(bare.Html.QuerySelector("main form[method=post]"));

        var moved = tab with { Address = bare.Address };
        (await moved.SendAsync("obsolete", ("lots", "HOLD"), ("reason", "No orders."))).AssertStored();

        Assert.True((await api.LoadAsync<Part>(Part.IdOf(number))).IsObsolete);
    }

    [Fact]
    public async Task a_lot_is_opened_and_corrected_with_the_same_boxes()
    {
        var number = await api.ApprovedValveAsync();
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var lots = await inspector.OpenAsync(Links.To("/lots", ("open", number)));
        (
            await lots.SendAsync(
                "open",
                ("lot", "B-L2"),
                ("wireLot", "W-1"),
                ("quantity", "10"),
                ("customer", "Works"),
                ("order", "17")
            )
        ).AssertStored();
        var page = await inspector.OpenAsync(Links.Of("/lot/amend", "B-L2"));

        var asked = await page.SendAsync("amend", ("machine", "New coiler"), ("order", "71"), ("reason", "Mistyped."));
        asked.AssertRefused("Nobody has named this before: New coiler");
        (await asked.SendAsync("amend", ("confirmedNames", asked.SendsWhenTicked("confirmedNames")))).AssertStored();

        var lot = await api.LoadAsync<Lot>(Lot.IdOf("B-L2"));
        Assert.Equal(("W-1", "New coiler", "Works", "71"), (lot.WireLot, lot.Machine, lot.Customer, lot.Order));
    }
}
