using SpringQms.Server.Platform.Http;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

/// <summary>A browser's draft is bound to the version that it was typed on.</summary>
[Collection(nameof(DemoSite))]
public sealed class OutdatedDraftTests(DemoSite site) : IAsyncDisposable
{
    private const string Mandrel = "step0.setting0.nominal";

    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Theory]
    [InlineData("en", "The record has changed since then")]
    [InlineData("ru", "С тех пор запись изменилась")]
    public async Task a_draft_brings_back_only_what_was_typed_and_warns_that_the_record_has_changed(
        string language,
        string warning
    )
    {
        var address = Links.Of("/route/edit", await site.ApprovedValveAsync());
        var (page, other) = (await site.SignInAsync("technologist", language), await site.SignInAsync("technologist"));
        await page.GotoAsync(address);
        await page.TypeInAsync("draft", ("step2.setting0.lower", "410"));
        await other.GotoAsync(address);
        await other.SendAsync("draft", ("step1.kind", ""), ("step2.equipment", "Furnace 2"));

        // Tempering has moved from the third place to the second.
        await page.ReloadAsync();
        await page.ShowsAsync(warning, ".draft");
        await Expect(page.Box("step1.setting0.lower")).ToHaveValueAsync("410");
        await Expect(page.Box("step1.equipment")).ToHaveValueAsync("Furnace 2");
        await page.SendAsync("draft");
        await page.ShowsAsync("410", ".conflict");
        await page.ShowsAsync("Furnace 2", ".conflict tbody:has(strong)");
        await page.LookAsync("route-conflict");
        await page.SendAsync("draft");
        await page.ShowsAsync("Furnace 2", "tr:has-text('410')");
    }

    [Fact]
    public async Task a_routes_draft_for_an_earlier_card_is_put_back_only_on_request_and_without_the_old_mandrel()
    {
        var (number, page) = (await site.ApprovedValveAsync(), await site.SignInAsync("technologist"));
        await page.GotoAsync(Links.Of("/route/edit", number));
        await Expect(page.Box(Mandrel)).ToHaveValueAsync("26.4");
        await page.TypeInAsync("draft", ("step0.equipment", "Coiler 1"));
        await site.As("TECHNOLOGIST").SignRevisionAsync(site.As("APPROVER"), number, mandrel: 26.9);

        await page.ReloadAsync();
        await page.ShowsAsync("an earlier revision of the card", ".draft");
        await Expect(page.Box("step0.equipment")).Not.ToHaveValueAsync("Coiler 1");
        await page.LookAsync("route-draft-withheld");
        await page.GetByText("Put my changes into this form").ClickAsync();

        await Expect(page.Box("step0.equipment")).ToHaveValueAsync("Coiler 1");
        await Expect(page.Box(Mandrel)).ToHaveValueAsync("26.9");
        await page.SendAsync("draft");
        await page.ShowsAsync("revision 2 of the card has been approved", ".refusal");
    }
}
