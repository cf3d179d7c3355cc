using System.Net;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;
using static SpringQms.Server.Tests.Web.LotSteps;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(FormsOverHttp))]
public sealed class StationPageTests(RunningApi api)
{
    [Fact]
    public async Task a_workplace_is_remembered_and_gives_its_queue_and_its_equipment_but_no_measured_value()
    {
        var part = await api.RoutedValveAsync();
        var (uncoiled, coiled) = (await api.LotAsync(part), await api.LotAsync(part, upTo: 10));
        using var worker = await Visitor.SignInAsync(api, "operator");
        (
            await (await worker.OpenAsync("/station/workplace")).SendAsync("workplace", ("workplace", "Oven 2"))
        ).AssertStored();

        var queue = await worker.OpenAsync("/station");
        var page = await StationAsync(worker, coiled);
        const string query = """{ workQueue(equipment: "oven 2") { lot quantity } }""";

        Assert.Equal("Oven 2", queue.Html.QuerySelector("h1").TextContent.Trim());
        Assert.DoesNotContain(uncoiled, queue.Text);
        Assert.Contains(coiled, (await api.As(Role.Auditor).QueryAsync(query)).Each("lot"));
        string[] boxes = ["value0", "charge", "quantity", "equipment"];
        Assert.Equal(["", "", "100", "Oven 2"], boxes.Select(box => page.ValueOf("confirm", box)));

        var asked = await page.SendAsync("confirm", ("value0", "4000"), ("charge", NewNumber("C")));
        asked.AssertRefused("Outside the limits: Temperature, °C: 4000");
        (await asked.SendAsync("confirm", ("value0", "400"))).AssertStored();

        // A second tap finds the lot at its next operation, and must not confirm that one.
        (await asked.SendAsync("confirm", ("value0", "400"))).AssertStored();
        Assert.Equal([10, 20], (await api.StoredLotAsync(coiled)).Operations.Select(record => record.Operation));
    }

    [Fact]
    public async Task much_scrap_is_asked_about_and_a_colleagues_record_is_passed_only_for_springs_that_still_wait()
    {
        var lot = await api.LotAsync(await api.RoutedValveAsync(), upTo: 10);
        using var worker = await Visitor.SignInAsync(api, "operator");
        var (first, second) = (await StationAsync(worker, lot), await StationAsync(worker, lot));
        var third = await StationAsync(worker, lot);
        (string, string)[] heat = [("value0", "400"), ("charge", NewNumber("C"))];

        var asked = await first.SendAsync("confirm", [.. heat, ("quantity", "5"), ("scrapped", "55")]);
        asked.AssertRefused("Springs to be written off as scrap: 55. Good springs: 5.");
        var stored = await asked.SendAsync("confirm", Ticked(asked, "confirmed"));
        Assert.Contains("5 pcs good and 55 pcs scrapped", (await worker.OpenAsync(stored.Location)).Text);

        var overtaken = await second.SendAsync("confirm", [.. heat, ("quantity", "40")]);
        overtaken.AssertRefused("has been recorded meanwhile");
        Assert.Contains("from the 40 pcs that are still waiting", overtaken.Text);
        (await overtaken.SendAsync("confirm", Ticked(overtaken, "seenSince"))).AssertStored();

        var doubled = await third.SendAsync("confirm", [.. heat, ("quantity", "40")]);
        doubled.AssertRefused("has been recorded meanwhile");
        Assert.Null(doubled.Html.QuerySelector("[name=seenSince]"));
        Assert.Equal([100, 5, 40], (await api.StoredLotAsync(lot)).Operations.Select(record => record.Quantity));

        static (string, string) Ticked(OpenPage page, string box) =>
            (box, page.Html.QuerySelector($"[name={box}]").GetAttribute("value"));
    }

    [Fact]
    public async Task an_operator_picks_a_part_opens_a_lot_and_holds_it_by_reporting_a_defect()
    {
        var (part, lot) = (await api.RoutedValveAsync(), NewNumber("L"));
        using var worker = await Visitor.SignInAsync(api, "operator");
        var list = await worker.OpenAsync(Links.To("/station/open", ("search", part.ToLowerInvariant())));
        var form = await worker.OpenAsync(
            Assert.Single(list.Html.QuerySelectorAll(".choices-by-tap a")).GetAttribute("href")
        );

        var opened = await form.SendAsync(
            "open",
            ("lot", lot),
            ("quantity", "50"),
            ("wireLot", await api.CertifiedWireAsync())
        );
        var operation = await worker.OpenAsync(opened.Location);
        var defect = await worker.OpenAsync(
            operation.Html.QuerySelector("a:contains('Report a defect')").GetAttribute("href")
        );
        var reported = await defect.SendAsync("raise", ("description", "Scratches."));

        Assert.Contains("010 Coiling on a mandrel", operation.Text);
        Assert.Contains($"Lot {lot} is held by report", (await worker.OpenAsync(reported.Location)).Text);
    }

    [Fact]
    public async Task a_ticket_stores_one_entry_of_its_own_form_and_nothing_else()
    {
        var part = await api.RoutedValveAsync();
        var (lot, other) = (await api.LotAsync(part), await api.LotAsync(part));
        using var worker = await Visitor.SignInAsync(api, "operator");
        var page = await StationAsync(worker, lot);
        var ticket = page.Html.QuerySelector("form[data-kept]").GetAttribute("data-ticket");
        var madeAt = (await api.StoredLotAsync(lot)).Opening.Stamp.At;

        Assert.Equal(HttpStatusCode.Found, await SendAsync(page.Address, ticket, isResent: false));
        Assert.Equal(HttpStatusCode.Forbidden, await SendAsync(page.Address, ticket[..^4]));
        Assert.Equal(HttpStatusCode.BadRequest, await SendAsync(Links.Of("/station/lot", other), ticket));
        Assert.Equal(HttpStatusCode.BadRequest, await SendAsync(page.Address, ticket, action: "add-wire"));
        Assert.Null((await api.StoredLotAsync(lot)).Operations);

        Assert.Equal(HttpStatusCode.OK, await SendAsync(page.Address, ticket, quantity: 40));
        Assert.Equal(HttpStatusCode.OK, await SendAsync(page.Address, ticket, quantity: 60));
        var record = Assert.Single((await api.StoredLotAsync(lot)).Operations);
        Assert.Equal((40, "operator", madeAt), (record.Quantity, record.Stamp.By, record.DoneAt));

        // The browser that sends it has no session.
        async Task<HttpStatusCode> SendAsync(
            string address,
            string sentTicket,
            bool isResent = true,
            string action = "confirm",
            int quantity = 100
        )
        {
            using var browser = new HttpClient(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false });
            using var form = new FormUrlEncodedContent(
                new Dictionary<string, string>
                {
                    ["action"] = action,
                    ["operation"] = "10",
                    ["quantity"] = $"{quantity}",
                    ["equipment"] = "Coiler",
                    ["madeAt"] = $"{madeAt:O}",
                }
            );
            browser.DefaultRequestHeaders.Add("SpringQms-Ticket", sentTicket);
            if (isResent)
            {
                browser.DefaultRequestHeaders.Add("SpringQms-Resent", "true");
            }

            using var response = await browser.PostAsync(new Uri(api.Address, address), form, Cancellation);
            return response.StatusCode;
        }
    }

    private static Task<OpenPage> StationAsync(Visitor user, string lot) =>
        user.OpenAsync(Links.Of("/station/lot", lot));
}
