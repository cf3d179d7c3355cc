using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Http;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class StationJourneyTests(DemoSite site) : IAsyncDisposable
{
    private const string Confirm = ".operation .submit button";

    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task a_scan_fills_its_own_box_or_opens_its_lot_and_never_stays_in_a_reading_or_a_password()
    {
        var lot = await NewLotAsync(DemoSite.Valve);
        var page = await site.SignInAsync("operator");
        await TypeAsync(page, $"https://old-name{Links.Of("/lot", lot)}");
        await page.ShowsAsync("010 Coiling", "h1");
        await Expect(page.Locator(".drawing img")).Not.ToHaveJSPropertyAsync("naturalWidth", 0);

        // A calliper under the Russian layout, and then the label of coil DEMO-W1 under it.
        await Expect(page.Box("value1")).ToBeFocusedAsync();
        await TypeAsync(page, "38ю76");
        await TypeAsync(page, "реезЖ..йьы.цшку-дще,тгьиук=ВУЬЩ-Ц1");
        await page.ShowsAsync("This coil is of the lot's own wire", "#scanned");
        await TypeAsync(page, "4601234567893");
        await page.ShowsAsync("Nothing here has the scanned number \"4601234567893\"", "#scanned");
        await TypeAsync(page, "DEMO-PRESS");
        await Expect(page.Box("equipment")).ToHaveValueAsync("DEMO-PRESS");
        await TypeAsync(page, "http://qms/lot?number=DEMO-L13");
        await page.ShowsAsync("What you typed on this page has not been sent", "#scanned");
        await Expect(page.Box("value1")).ToHaveValueAsync("38,76");
        await Expect(page.Box("value2")).ToHaveValueAsync("");

        // A calliper's value takes the place of the one before, and a refused entry is not left behind by a scan.
        await page.Box("value1").FillAsync("38");
        await TypeAsync(page, "387.6");
        await Expect(page.Box("value1")).ToHaveValueAsync("387.6");
        await page.EvaluateAsync("document.querySelector('.operation form').noValidate = true");
        await page.ClickAsync(Confirm);
        await page.ShowsAsync("Nothing was saved", "main");
        await page.WaitForLoadStateAsync();
        await TypeAsync(page, "http://qms/lot?number=DEMO-L13");
        await page.ShowsAsync("What you typed on this page has not been sent", "#scanned");

        // A shipped lot with an open report has no springs to keep apart.
        await page.GotoAsync("/station/lot?number=DEMO-L10");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("Keep its springs apart");

        await page.GotoAsync("/station/check?number=DEMO-L13");
        await TypeAsync(page, "http://qms/gauge?number=demo-g1");
        await page.ShowsAsync("DEMO-G1", "#scanned");
        await Expect(page.Locator("select[data-gauge] option[value='DEMO-G1']:checked")).Not.ToHaveCountAsync(0);

        var stranger = await site.VisitAsync();
        await stranger.GotoAsync("/sign-in");
        await stranger.Box("password").FillAsync("half a pass");
        await TypeAsync(stranger, "http://qms/lot?number=DEMO-L13");
        await stranger.ShowsAsync("Sign in first", "#scanned");
        await TypeAsync(stranger, "ИФВПУ-123456789012345678901234567890");
        await stranger.ShowsAsync("A badge works only on a tablet", "#scanned");
        await Expect(stranger.Box("password")).ToHaveValueAsync("half a pass");
    }

    [Fact]
    public async Task entries_outlive_a_lost_answer_a_reload_and_a_change_of_user_and_a_refused_one_stays_in_sight()
    {
        var part = await site.ApprovedValveAsync();
        await RunAsync("TECHNOLOGIST", new DraftRoute(part, [new(OperationKind.Setting, "Press")], "First."));
        await RunAsync("APPROVER", new ApproveRoute(part, Version: 1));
        string[] lots = [await NewLotAsync(part), await NewLotAsync(part), await NewLotAsync(part)];
        var (unanswered, unsent, doubled) = (lots[0], lots[1], lots[2]);
        var page = await site.SignInAsync("operator");

        // Only the first attempt on the first lot reaches the server, and its answer is lost.
        var hasReachedServer = false;
        await page.RouteAsync("**/station/lot?*", async route =>
        {
            if (route.Request.Method == "POST" && !hasReachedServer)
            {
                hasReachedServer = true;
                await route.FetchAsync();
            }

            await (route.Request.Method == "POST" ? route.AbortAsync() : route.ContinueAsync());
        });
        foreach (var lot in lots)
        {
            await page.GotoAsync(Links.Of("/station/lot", lot));
            await page.ClickAsync(Confirm);
            await page.ShowsAsync($"NOT SAVED YET · Lot {lot}: 010 Setting", "#outbox");
        }

        await page.LookAsync("station-not-stored");
        var afterWork = DateTimeOffset.UtcNow;
        await RunAsync("INSPECTOR", new RecordOperation(10) { Lot = doubled });
        await page.Context.ClearCookiesAsync();
        await page.GotoAsync("/");
        await page.SendAsync("sign-in", ("name", "technologist"), ("password", site.PasswordOf("technologist")));
        await Expect(page.Locator(".unstored.waiting")).ToHaveCountAsync(3);
        await page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
        await page.EvaluateAsync("dispatchEvent(new Event('online'))");

        await Expect(page.Locator(".unstored.waiting")).ToHaveCountAsync(0);
        await page.ReloadAsync();
        await Expect(page.Locator(".unstored"))
            .ToContainTextAsync($"lot {doubled} has been recorded meanwhile by inspector");
        var (first, second) = (await OnlyRecordAsync(unanswered), await OnlyRecordAsync(unsent));
        Assert.Equal(["operator", "operator"], new[] { first, second }.Select(record => (string)record["stamp"]["by"]));
        Assert.InRange((DateTimeOffset)second["doneAt"], (DateTimeOffset)first["stamp"]["at"], afterWork);
        Assert.Equal("inspector", (string)(await OnlyRecordAsync(doubled))["stamp"]["by"]);
    }

    [Fact]
    public async Task a_badge_neither_drops_an_entry_unasked_nor_leaves_the_page_while_the_server_is_away()
    {
        const string enrol = "mutation ($name: String!) { enrolTablet(input: { name: $name }) { code } }";
        const string issue = """mutation { issueBadge(input: { name: "operator" }) { code } }""";
        var code = (string)(await site.As("ADMIN").QueryAsync(enrol, new { name = LotSteps.NewNumber("T") }))["code"];
        var badge = (string)(await site.As("ADMIN").QueryAsync(issue))["code"];
        var lot = await NewLotAsync(DemoSite.Valve);
        var page = await site.VisitAsync();
        await page.GotoAsync("/tablet");
        await page.SendAsync("connect", ("code", code));
        await page.ShowsAsync("badge", "main");
        await page.WaitForLoadStateAsync();
        await TypeAsync(page, badge);
        await page.WaitForURLAsync("**/station");

        await page.GotoAsync(Links.Of("/station/lot", lot));
        await page.Box("value1").FillAsync("38.7");
        await TypeAsync(page, badge);
        await page.ShowsAsync("this entry is not saved", "#scanned");

        await page.Context.SetOfflineAsync(true);
        await TypeAsync(page, badge);
        await page.ShowsAsync("The server does not answer, so the operator has not changed", "#scanned");
        await Expect(page.Box("value1")).ToHaveValueAsync("38.7");

        // The demo's plant is three hours ahead of UTC.
        await page.EvaluateAsync("document.querySelector('.operation form').noValidate = true");
        await page.EvaluateAsync("document.querySelector('.operation form').dataset.shownAt = '2030-01-05T01:00Z'");
        await page.ClickAsync(Confirm);
        await page.ShowsAsync("4:0", "#outbox");
    }

    /// <summary>Types as a scanner or a calliper does: all at once, however busy the machine, then Enter.</summary>
    private static async Task TypeAsync(IPage page, string text)
    {
        var browser = await page.Context.NewCDPSessionAsync(page);
        var timestamp = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0;
        foreach (var (key, typed) in text.Select(sign => ($"{sign}", $"{sign}")).Append(("Enter", "\r")))
        {
            await browser.SendAsync(
                "Input.dispatchKeyEvent",
                new()
                {
                    ["type"] = "keyDown",
                    ["key"] = key,
                    ["text"] = typed,
                    ["timestamp"] = timestamp,
                }
            );
        }
    }

    private async Task<string> NewLotAsync(string part)
    {
        var lot = LotSteps.NewNumber("П");
        await RunAsync("OPERATOR", new OpenLot(part, lot, "DEMO-W1", 100));
        return lot;
    }

    private async Task RunAsync(string role, CommandBase command)
    {
        var (query, variables) = Mutation.Of(command);
        Assert.Null((await site.As(role).QueryAsync(query, variables))["errors"]);
    }

    private async Task<JsonNode> OnlyRecordAsync(string lot)
    {
        const string query = "query ($lot: String!) { lot(number: $lot) { operations { doneAt stamp { by at } } } }";
        return Assert.Single((await site.As("AUDITOR").QueryAsync(query, new { lot }))["operations"].AsArray());
    }
}
