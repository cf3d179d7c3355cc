using System.Text.Json.Nodes;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

/// <summary>
/// The demo's valve spring has the proposed route and plan. The site is this test's own, because a gauge that another
/// test registered would have to be chosen between.
/// </summary>
public sealed class OrdinaryLotTests(DemoSite site) : IClassFixture<DemoSite>, IAsyncDisposable
{
    private const string Lot = "2611-07";

    private const string Stored = $$"""
        { lot(number: "{{Lot}}") {
            status shipments { quantity customer document }
            opening { route { operations { settings { nominal lower upper } } } }
            evidence { operations { done } requirements { characteristic stage checked measured } } } }
        """;

    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task a_lot_of_2000_goes_from_opening_to_two_shipments_in_20_taps_and_60_values()
    {
        // The shift has begun: the operator has the station's queue open, and the inspector the home page.
        var station = await site.SignInAsync("operator", "ru-RU");
        var desk = await site.SignInAsync("inspector", "ru-RU");
        await station.GotoAsync("/station");
        foreach (var page in new[] { station, desk })
        {
            await page.SetViewportSizeAsync(800, 1100);
            await Effort.BeginAsync(page);
        }

        await OpenAsync(station);
        await CheckFirstSpringsAsync(station);
        await MakeAsync(station);
        await InspectAsync(desk);
        await ReleaseAndShipAsync(desk);

        var effort = (await Effort.OfAsync(station)).Plus(await Effort.OfAsync(desk));
        TestContext.Current.TestOutputHelper.WriteLine($"{effort}");

        // No count can be below the 12 forms and links that are pressed, or the 36 readings and counts.
        Assert.InRange(effort.Taps, 12, 20);
        Assert.InRange(effort.Values, 36, 60);
        AssertRecorded(await site.As("AUDITOR").QueryAsync(Stored));
    }

    // MIL-STD-105E, a lot of 2,000: 125 springs at level II, and 32 at level S-4.
    private static void AssertRecorded(JsonNode lot)
    {
        var final =
            from one in lot["evidence"]["requirements"].AsArray()
            where (string)one["stage"] == "FINAL"
            select $"{one["characteristic"]} {one["checked"]} {one["measured"]}".Trim();
        Assert.Equal(["outerDiameter 32 5", "force1 125 5", "force2 125 5", "surface 125", "squareness 32"], final);
        Assert.Equal([2000, 2000, 2000, 2000], lot["evidence"]["operations"].AsArray().Select(one => (int)one["done"]));
        Assert.Equal(
            ["1200 Works N-1", "800 Works N-2"],
            lot["shipments"].AsArray().Select(one => $"{one["quantity"]} {one["customer"]} {one["document"]}")
        );
        Assert.Equal("SHIPPED", (string)lot["status"]);
    }

    private static async Task OpenAsync(IPage station)
    {
        await ScanToOpenAsync(station, "part", DemoSite.Valve);
        await station.Box("lot").ClickAsync();
        await TypeAsync(station, "Tab", Lot, "2000");
        await ScanIntoAsync(station, "wire-lot", "DEMO-W1", box: "wireLot");
        await station.Box("customer").ClickAsync();
        await station.Keyboard.TypeAsync("Works");
        await PressAsync(station, "open");
    }

    private static async Task CheckFirstSpringsAsync(IPage station)
    {
        await AssertNothingIsFilledInAsync(station);
        string[] wire = ["4,5", "4,51", "4,5"];
        string[] diameter = ["38,6", "38,55", "38,62"];
        string[] coils = ["8,5", "8,5", "8,5"];
        string[] preload = ["15,4", "15,2", "15,5"];
        string[] working = ["37,8", "37,5", "38,1"];
        await TypeAsync(station, "Enter", [.. wire, .. diameter, .. coils, .. preload, .. working, "0"]);
        await station.GlanceAsync("ordinary-first-off");
        await PressAsync(station, "record");
    }

    private async Task MakeAsync(IPage station)
    {
        var route = (await site.As("AUDITOR").QueryAsync(Stored))["opening"]["route"]["operations"].AsArray();
        foreach (var (index, operation) in route.SkipLast(1).Index())
        {
            if (index > 0)
            {
                await ScanToOpenAsync(station, "lot", Lot);
            }

            foreach (var box in await station.Locator(".measured input").AllAsync())
            {
                var setting = operation["settings"][(await box.GetAttributeAsync("name"))[^1] - '0'];
                await Expect(box).ToBeEmptyAsync();
                await TypeAsync(station, "Enter", $"{setting["nominal"] ?? setting["lower"] ?? setting["upper"]}");
            }

            if (await station.Box("charge").IsVisibleAsync())
            {
                await ScanIntoAsync(station, "charge", "C-2611", box: "charge");
            }

            await PressAsync(station, "confirm");
        }
    }

    private static async Task InspectAsync(IPage desk)
    {
        await ScanToOpenAsync(desk, "lot", Lot);
        await desk.GoAsync(desk.Locator(".standing .next a"));
        await AssertNothingIsFilledInAsync(desk);

        // A calliper types a sign and leading zeros, and the Enter comes from its button.
        await TypeAsync(desk, "Enter", "+038.60", "+038.55", "+038.62", "+038.58");
        await Expect(desk.Locator(".grid .left b")).ToHaveTextAsync(["1", "5", "5"]);
        await TypeAsync(desk, "Enter", "+038.64");
        await TypeAsync(desk, "Enter", "15,4", "15,2", "15,5", "15,3", "15,6");
        await TypeAsync(desk, "Enter", "37,8", "37,5", "38,1", "37,9", "37,6");
        await TypeAsync(desk, "Enter", "0", "0", "0", "0", "0");
        await desk.LookAsync("ordinary-final");
        await PressAsync(desk, "record");
    }

    private async Task ReleaseAndShipAsync(IPage desk)
    {
        await desk.GlanceAsync("ordinary-release");
        await desk.Keyboard.TypeAsync(site.PasswordOf("inspector"));
        await PressAsync(desk, "release");

        await TypeAsync(desk, "Tab", "1200", "N-1");
        await PressAsync(desk, "ship");
        await desk.GlanceAsync("ordinary-shipped");
        await TypeAsync(desk, "Tab", "800", "N-2");
        await PressAsync(desk, "ship");
    }

    private static async Task AssertNothingIsFilledInAsync(IPage page)
    {
        var boxes = page.Locator(".grid input, input[name$='.failed']");
        Assert.Equal("", await boxes.EvaluateAllAsync<string>("boxes => boxes.map(box => box.value).join('')"));
    }

    private static async Task TypeAsync(IPage page, string endedBy, params string[] values)
    {
        foreach (var value in values)
        {
            await page.Keyboard.TypeAsync(value);
            await page.Keyboard.PressAsync(endedBy);
        }
    }

    private static async Task PressAsync(IPage page, string form)
    {
        await page.GoAsync(page.Form(form).Locator(".submit button"));
        Assert.Empty(await page.Locator(".refusal").AllTextContentsAsync());
    }

    private static Task ScanAsync(IPage page, string kind, string number) =>
        TypeAsync(page, "Enter", $"http://qms.example/{kind}?number={Uri.EscapeDataString(number)}");

    private static async Task ScanToOpenAsync(IPage page, string kind, string number)
    {
        await page.EvaluateAsync("window.isLeft = true");
        await ScanAsync(page, kind, number);
        await page.WaitForFunctionAsync("() => !window.isLeft && document.readyState === 'complete'");
    }

    private static async Task ScanIntoAsync(IPage page, string kind, string number, string box)
    {
        await ScanAsync(page, kind, number);
        await Expect(page.Box(box)).ToHaveValueAsync(number);
    }
}
