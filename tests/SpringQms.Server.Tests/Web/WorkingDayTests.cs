using SpringQms.Server.Platform.Http;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(OnSecondDemoSite))]
public sealed class WorkingDayTests(DemoSite site) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task the_card_in_force_leads_while_a_revision_is_in_work()
    {
        var (number, technologist) = (await site.ApprovedValveAsync(), await site.SignInAsync("technologist"));
        await technologist.GotoAsync(Links.Of("/parts/edit", number));
        await technologist.SendAsync(
            "submit",
            ("spring.compression.outerDiameter", "38,5 +0,7/-0,2"),
            ("reason", "Wider.")
        );
        await technologist.ShowsAsync("This is revision 2, a draft");
        await technologist.ShowsAsync("38.3…39.2");
        await technologist.LookAsync("draft-revision");

        var inspector = await site.SignInAsync("inspector");
        await inspector.GotoAsync(Links.Of("/part", number));
        await inspector.ShowsAsync("This is revision 1, the card in force.");
        await inspector.LookAsync("card-in-force");
        await inspector.FollowAsync("Open a lot");
        await inspector.SendAsync("open", ("lot", "DAY-L1"), ("wireLot", "DEMO-W1"), ("quantity", "10"));
        await inspector.FollowAsync(number);
        var card = await inspector.RunAndWaitForDownloadAsync(() => inspector.GetByText("Card, PDF").ClickAsync());

        Assert.EndsWith("revision=1", inspector.Url);
        await inspector.ShowsAsync("38.3…38.9");
        using var pdf = PdfDocument.Open(await card.PathAsync());
        Assert.Contains(
            "Approved the card for production",
            string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()))
        );
    }

    [Theory]
    [InlineData(800)]
    [InlineData(380)]
    public async Task a_tablet_or_a_phone_reads_a_lot_and_records_a_reading(int width)
    {
        var (inspector, lot) = (await site.SignInAsync("inspector", "ru"), $"DAY-{width}");
        await site.As("INSPECTOR")
            .DoAsync(
                "OpenLot",
                new
                {
                    number = await site.ApprovedValveAsync(),
                    lot,
                    wireLot = "DEMO-W1",
                    quantity = 100,
                }
            );
        await inspector.SetViewportSizeAsync(width, 700);
        await inspector.GotoAsync(Links.Of("/lot/inspection", lot));
        await inspector.Box("readings.1.force2").PasteAsync(string.Join('\n', Enumerable.Repeat("38", 30)));
        await inspector.Box("readings.30.force2").ClickAsync();

        // The drawing gives the working force at a length of 42.3 mm.
        await Expect(inspector.Locator(".grid thead th", new() { HasText = "при H2 = 42,3 мм" })).ToBeInViewportAsync();
        await Expect(inspector.Locator(".grid tbody th", new() { HasText = "30" })).ToBeInViewportAsync();
        await Expect(inspector.Locator(".required [name='readings.1.force2']")).ToBeAttachedAsync();
        var isClipped = await inspector
            .Locator(".sheet")
            .EvaluateAsync<bool>("box => box.scrollWidth > box.clientWidth");
        Assert.Equal(width < 800, isClipped);
        await inspector.LookAsync($"inspection-{width}");
        await inspector.SendAsync("record");
        await inspector.ShowsAsync("последний");
        await inspector.LookAsync($"lot-{width}");
    }

    [Fact]
    public async Task the_search_box_and_the_figures_of_quality_lead_to_their_records()
    {
        var page = await site.SignInAsync("inspector");
        await page.Locator("[name=q]").FillAsync("demo-c1");
        await page.Keyboard.PressAsync("Enter");
        await page.ShowsAsync("DEMO-L11");

        await page.FollowAsync("Quality");
        var lots = page.Locator("table:has(th:text-is('Lots opened')) a").First;
        var count = await lots.InnerTextAsync();
        await page.GoAsync(lots);
        Assert.Equal(count, $"{await page.Locator("tbody tr").CountAsync()}");

        await page.GotoAsync("/lots?from=2001-01-01&to=2001-12-31");
        await Expect(page.Locator("tbody a")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task an_auditor_traces_reads_the_trail_and_verifies_with_no_query()
    {
        var page = await site.SignInAsync("auditor");
        await page.GotoAsync("/audit?number=demo-l11");
        foreach (var link in new[] { "Demo wire mill", "DEMO-C1", "DEMO-G2", DemoSite.Valve, "Demo engine works" })
        {
            await page.ShowsAsync(link, ".trace");
        }

        await page.GotoAsync("/audit/trail?lot=DEMO-L11&by=operator");
        await Expect(page.Locator("tbody tr").First).ToContainTextAsync("Operator (operator)");
        await Expect(page.Locator("tbody")).Not.ToContainTextAsync("Inspector");
        await page.FollowAsync("Integrity check");
        await page.SendAsync("verify");
        await page.ShowsAsync("The records are intact");
        await page.LookAsync("verified");
    }

    [Fact]
    public async Task the_editor_completes_a_query_and_describes_its_fields()
    {
        var page = await site.SignInAsync("auditor");
        await page.GotoAsync("/queries");
        await Expect(page.Locator("#schema")).ToBeVisibleAsync();
        await page.Box("query").FillAsync("");
        foreach (var begun in new[] { "{ sear", "(te", ": \"DEMO-G1\") { ki" })
        {
            await page.Keyboard.TypeAsync(begun);
            await page.Keyboard.PressAsync("Tab");
        }

        await page.ShowsAsync("What it is.", "#schema");
        await page.Keyboard.TypeAsync(" } }");
        await page.SendAsync("run");
        await page.ShowsAsync("GAUGE", "pre");
    }
}
