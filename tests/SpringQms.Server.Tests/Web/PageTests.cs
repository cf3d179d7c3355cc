using SpringQms.Server.Audit;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Tests.Faults;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(OnSecondDemoSite))]
public sealed class PageTests(DemoSite site) : IAsyncDisposable
{
    // The demo's plant is in Moscow.
    private static readonly int Year = DateTime.UtcNow.AddHours(3).Year;

    private static readonly (string User, string Name, string Address)[] Pages =
    [
        ("technologist", "home-technologist", "/"),
        ("technologist", "parts", "/parts"),
        ("technologist", "new-disc", "/parts/edit?kind=disc"),
        ("technologist", "variable-pitch", "/parts/edit?number=ПШ-1"),
        ("technologist", "revision", $"/parts/edit?number={DemoSite.Valve}"),
        ("technologist", "import", "/parts/import"),
        ("technologist", "design", "/design?kind=torsion"),
        ("technologist", "card", $"/part?number={DemoSite.Valve}"),
        ("technologist", "working", $"/part?number={DemoSite.Valve}&tab=working"),
        ("technologist", "methods", "/part?number=EN-5035&tab=methods"),
        ("technologist", "trials", $"/part?number={DemoSite.Valve}&tab=trials"),
        ("technologist", "measurements", $"/part?number={DemoSite.Valve}&tab=measurements"),
        ("technologist", "part-lots", $"/part?number={DemoSite.Valve}&tab=lots"),
        ("technologist", "history", $"/part?number={DemoSite.Valve}&tab=history&asOf=2099-01-01"),
        ("technologist", "trial", "/part/trial?number=ОСТ-23&step=TRIAL_COIL"),
        ("technologist", "mandrels", "/parts/mandrels"),
        ("technologist", "materials", "/materials?material=65Г&wireDiameter=3"),
        ("technologist", "material", "/materials/edit"),
        ("technologist", "library", "/materials/library?search=Б-2"),
        ("technologist", "unproven", "/part?number=DEMO-P1"),
        ("technologist", "known-settings", "/parts/known-settings"),
        ("approver", "adopt", "/parts/adopt?number=ОСТ-23"),
        ("approver", "adopted", "/parts/adopted"),
        ("auditor", "settings-to-read", "/settings"),
        ("inspector", "home-inspector", "/"),
        ("inspector", "orders", "/orders"),
        ("inspector", "order", "/order?number=DEMO-ERP-3/1"),
        ("inspector", "order-import", "/orders/import"),
        ("inspector", "lots", "/lots"),
        ("inspector", "journal", "/lots/journal"),
        ("inspector", "lot", "/lot?number=DEMO-L3"),
        ("inspector", "inspection", "/lot/inspection?number=DEMO-L3"),
        ("inspector", "lot-by-concession", "/lot?number=DEMO-L8"),
        ("inspector", "lot-carried-over", "/lot?number=DEMO-E1"),
        ("inspector", "lot-in-doubt", "/lot?number=DEMO-L10"),
        ("inspector", "inspection-by-plan", "/lot/inspection?number=DEMO-L9"),
        ("inspector", "lot-amend", "/lot/amend?number=DEMO-L9"),
        ("inspector", "lot-merged-and-split", "/lot?number=DEMO-L13"),
        ("inspector", "lot-springs", "/lot/springs?number=DEMO-L13"),
        ("inspector", "charge", "/charge?number=DEMO-C3"),
        ("inspector", "new-charge", "/charge/new?loads=30:DEMO-L12"),
        ("inspector", "unsupported", "/lots/unsupported"),
        ("inspector", "gauge-type-one", "/gauge?number=DEMO-G1"),
        ("inspector", "gauge-crossed", "/gauge?number=DEMO-G2"),
        ("technologist", "plan", $"/plan?number={DemoSite.Valve}&lotSize=500"),
        ("technologist", "plan-edit", $"/plan/edit?number={DemoSite.Valve}"),
        ("technologist", "characteristics", "/characteristics"),
        ("technologist", "characteristic", "/characteristic?number=hardness"),
        ("technologist", "uncalculated", "/part?number=DEMO-K1"),
        ("approver", "permits", "/permits?partNumber=DEMO-D1"),
        ("approver", "permit", "/permit?number=DEMO-DP1"),
        ("inspector", "lot-under-permit", "/lot?number=DEMO-D1-1"),
        ("inspector", "sorted-lot", "/lot?number=DEMO-S1-1"),
        ("inspector", "test-report", "/lot/test-report?number=DEMO-K1-1"),
        ("technologist", "route", $"/route?number={DemoSite.Valve}"),
        ("technologist", "route-edit", $"/route/edit?number={DemoSite.Valve}"),
        ("technologist", "families", "/families"),
        ("technologist", "family", "/family?number=DEMO-F1"),
        ("technologist", "family-edit", "/family/edit?number=DEMO-F1"),
        ("technologist", "family-member", "/family/member?number=DEMO-P1"),
        ("approver", "families-approve", "/families/approve"),
        ("technologist", "attachments", "/attachments?subject=WIRE_LOT&number=DEMO-W1"),
        ("approver", "wire-lot-reported", "/wire-lot?number=DEMO-W13"),
        ("operator", "station", "/station?after=DEMO-L12"),
        ("operator", "station-workplace", "/station/workplace"),
        ("operator", "station-parts", "/station/open"),
        ("operator", "station-operation", "/station/lot?number=DEMO-E1"),
        ("operator", "station-check", "/station/check?number=DEMO-L13&stage=FIRST_OFF"),
        ("operator", "station-defect", "/station/defect?number=DEMO-L13"),
        ("inspector", "operation", "/lot/operation?number=DEMO-L12&operation=30"),
        ("technologist", "trial-amend", $"/part/trial/amend?number={DemoSite.Valve}"),
        ("auditor", "card-shipments", $"/card/shipments?number={DemoSite.Valve}&revision=1"),
        ("inspector", "wire-lots", "/wire-lots"),
        ("inspector", "wire-lot", "/wire-lot?number=DEMO-W1"),
        ("inspector", "gauges", "/gauges"),
        ("inspector", "gauge", "/gauge?number=DEMO-G3"),
        ("inspector", "equipment", "/equipment"),
        ("inspector", "equipment-item", "/equipment-item?number=DEMO-PRESS"),
        ("technologist", "periodic-tests", "/periodic-tests"),
        ("inspector", "periodic-test", "/periodic-test?number=DEMO-T1"),
        ("inspector", "machine", "/machine?number=А5218"),
        ("approver", "approval", $"/part/approval?number={DemoSite.Tractor}"),
        ("approver", "reports", "/reports"),
        ("approver", "customers", "/customers"),
        ("approver", "customer", "/customer?number=Demo tractor plant"),
        ("approver", "supplier", "/supplier?number=Demo wire mill"),
        ("approver", "submissions", "/submissions?lot=DEMO-L15"),
        ("approver", "new-claim", "/complaint/new?kind=SUPPLIER"),
        ("approver", "complaint", $"/complaint?number=CMP-{Year}-0001"),
        ("approver", "containment", $"/complaint/containment?number=CMP-{Year}-0001"),
        ("approver", "like-parts", $"/complaint/like-parts?number=CMP-{Year}-0001"),
        ("approver", "home-approver", "/"),
        ("approver", "quality", "/quality"),
        ("approver", "quality-lots", "/quality/lots?group=WITH_SCRAP"),
        ("approver", "review", "/quality/review"),
        ("approver", "search", "/search?q=demo"),
        ("approver", "guide", "/guide"),
        ("approver", "handbook", "/handbook?chapter=lot"),
        ("auditor", "queries", "/queries"),
        ("auditor", "trace", $"/audit?number={DemoSite.Valve}"),
        ("auditor", "trail", "/audit/trail"),
        ("admin", "first-day", "/first-day"),
        ("admin", "first-day-import", "/first-day/import"),
        ("admin", "welcome", "/welcome"),
        ("admin", "users", "/users"),
        ("admin", "user", "/user?name=inspector"),
        ("admin", "account", "/account"),
        ("admin", "operator", "/user?name=operator"),
        ("admin", "badge", "/user/badge?name=operator"),
        ("admin", "tablets", "/tablets?number=DEMO-TABLET"),
        ("admin", "tablet", "/tablet"),
        ("admin", "mail", "/mail"),
        ("admin", "backups", "/backups"),
        ("admin", "webhooks", "/webhooks"),
    ];

    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Theory]
    [InlineData("en", 1400)]
    [InlineData("ru", 800)]
    public async Task every_page_opens_and_has_no_serious_fault_of_accessibility(string language, int width)
    {
        foreach (var pages in Pages.GroupBy(page => page.User))
        {
            var page = await site.SignInAsync(pages.Key, language);
            await page.SetViewportSizeAsync(width, 900);
            foreach (var (_, name, address) in pages)
            {
                Assert.True((await page.GotoAsync(address)).Ok, address);
                Assert.DoesNotMatch(
                    @"\b(Event|tab|[A-Z][a-z]+(Status|Step|Origin))\.[A-Za-z]",
                    await page.InnerTextAsync("body")
                );

                // Both languages have the same markup. The narrow window adds tables that scroll, so axe checks that one.
                await (language == "ru" ? page.LookAsync(name) : page.GlanceAsync(name));
                if (name == "reports")
                {
                    const string isClipped = "menu => menu.scrollWidth > menu.clientWidth";
                    Assert.False(await page.Locator("header nav").EvaluateAsync<bool>(isClipped));
                    await page.GoAsync(page.Locator("tr:has-text('DEMO-L3') a").First);
                    await page.LookAsync("report");
                }
            }
        }

        var stranger = await site.VisitAsync(language);
        await stranger.GotoAsync("/");
        await stranger.LookAsync("sign-in");
    }

    [Fact]
    public async Task the_check_of_accessibility_finds_pale_text_and_a_box_without_a_label()
    {
        var page = await site.VisitAsync();
        await page.GotoAsync("/sign-in");
        await page.EvaluateAsync(
            """
            document.querySelector("h1").style.color = "#eee";
            document.querySelector("main").append(document.createElement("input"));
            """
        );

        var violations = await page.GraveViolationsAsync();

        Assert.Equal(["color-contrast", "label"], violations.Select(violation => violation.Split(' ')[0]).Order());
    }

    [Fact]
    public async Task every_example_survives_its_own_form()
    {
        var page = await site.SignInAsync("technologist");
        foreach (var drawing in Names.Select(Load))
        {
            await page.GotoAsync(Links.Of("/parts/edit", drawing.PartNumber));
            var boxes = await page.Form("submit").EvaluateAsync<string[][]>("form => [...new FormData(form)]");
            Assert.Subset(
                boxes.Select(box => KeyValuePair.Create(box[0], box[1])).ToHashSet(),
                Documents.Fields.FieldSets.Drawing.Write(drawing).ToHashSet()
            );
            var hasGoodman = drawing.PartNumber == EnSpring.PartNumber || drawing.Duty?.EnduranceLimit is not null;
            Assert.Equal(hasGoodman ? 3 : 2, await page.Locator("#preview svg").CountAsync());
        }
    }

    [Fact]
    public async Task every_ready_query_answers_and_a_mutation_is_refused()
    {
        var page = await site.SignInAsync("auditor");
        foreach (var query in ReadyQuery.All)
        {
            await page.GotoAsync($"/queries?name={query.Name}");
            await page.SendAsync("run");
            Assert.Matches("""^\{\s+"data": \{\s+"\w+": \{""", await page.InnerTextAsync("pre"));
        }

        await page.SendAsync(
            "run",
            ("query", "query ($typed: String!) { search(text: $typed) { kind number } }"),
            ("variables", """{ "typed": "demo-g1" }""")
        );
        await page.ShowsAsync("DEMO-G1", "tbody");
        await page.LookAsync("query-answered");
        await page.ClickAsync("[data-copies]");
        await page.ShowsAsync("Copied", "[data-copies]");
        var download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("[download='answer.csv']"));
        Assert.StartsWith(
            "kind;number\r\nGAUGE;DEMO-G1",
            await File.ReadAllTextAsync(await download.PathAsync(), Cancellation)
        );
        await page.SendAsync("run", ("variables", "typed = 1"));
        await page.ShowsAsync("must be one JSON object");
        await page.Box("variables").FillAsync("");
        await page.SendAsync(
            "run",
            ("query", """mutation { issueToken(input: { label: "from a query" }) { errors { code } } }""")
        );
        await page.ShowsAsync("errors", "pre");
        await page.GotoAsync("/account");
        Assert.DoesNotContain("from a query", await page.InnerTextAsync("main"));
    }
}
