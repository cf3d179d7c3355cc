using SpringQms.Server.Platform.Http;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class DraftTests(DemoSite site) : IAsyncDisposable
{
    private const string Inspection = "/lot/inspection?number=DEMO-L5",
        Force = "readings.1.force2";

    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task readings_outlive_more_columns_units_language_back_and_the_session_and_are_stored_as_typed()
    {
        var inspector = await site.SignInAsync("inspector");
        await inspector.GotoAsync(Inspection);
        await inspector.Box(Force).PasteAsync("37,1\n37,2\n37,3\n37,4\n37,5\n37,6\n37,7");

        await inspector.FollowAsync("More columns");
        await IsKeptAsync();
        await inspector.GoAsync(inspector.Locator("button[value=NEWTON]"));
        await IsKeptAsync();
        await inspector.ShowsAsync("34.93…40.59", ".grid");
        await inspector.GoAsync(inspector.Locator("button[value=ru]"));
        await IsKeptAsync();
        await inspector.GotoAsync("/lots");
        await inspector.GoBackAsync();
        await IsKeptAsync();
        await inspector.LookAsync("draft-restored");

        await inspector.Context.ClearCookiesAsync(new() { NameRegex = new("session") });
        await inspector.SendAsync("record");
        await inspector.SendAsync("sign-in", ("name", "inspector"), ("password", site.PasswordOf("inspector")));
        await IsKeptAsync();
        await inspector.SendAsync("record");

        await inspector.GoAsync(inspector.Locator("button[value=KGF]"));
        await Expect(inspector.Locator(".samples").First.Locator("span"))
            .ToHaveTextAsync(["37,1", "37,2", "37,3", "37,4", "37,5", "37,6", "37,7"]);
        await inspector.GotoAsync(Inspection);
        await Expect(inspector.Box(Force)).ToBeEmptyAsync();

        Task IsKeptAsync() => Expect(inspector.Box("readings.7.force2")).ToHaveValueAsync("37,7");
    }

    [Fact]
    public async Task a_drawing_outlives_a_change_of_kind_and_a_refusal_until_it_is_discarded()
    {
        var page = await site.SignInAsync("technologist");
        await page.GotoAsync("/parts/edit");
        await page.TypeInAsync(
            "submit",
            ("partNumber", "DRAFT-1"),
            ("spring.compression.wireDiameter", "2,5"),
            ("spring.compression.groundCoils", "1,5")
        );

        await page.FollowAsync("Extension");
        await Expect(page.Box("spring.extension.wireDiameter")).ToHaveValueAsync("2,5");
        await page.SendAsync("submit");
        await page.ShowsAsync("Nothing was saved");

        // Back opens the refused form anew, and a browser that would send it again fails here.
        await page.GotoAsync("/parts");
        await page.GoBackAsync();
        await Expect(page.Box("spring.extension.wireDiameter")).ToHaveValueAsync("2,5");
        await Expect(page.GetByText("Nothing was saved")).ToHaveCountAsync(0);
        await page.GotoAsync("/parts");
        await page.GetByText("New part").ClickAsync();
        await Expect(page.Box("spring.extension.wireDiameter")).ToHaveValueAsync("2,5");
        await page.FollowAsync("Compression");
        await Expect(page.Box("spring.compression.groundCoils")).ToHaveValueAsync("1,5");

        await page.GoAsync(page.GetByText("Discard it"));
        await Expect(page.Box("partNumber")).ToBeEmptyAsync();
    }

    [Fact]
    public async Task a_draft_is_one_users_on_one_record_and_holds_no_password()
    {
        var page = await site.SignInAsync("inspector");
        await page.GotoAsync(Inspection);
        await page.Box(Force).FillAsync("38");
        await page.GotoAsync("/account");
        await page.Locator("[type=password]")
            .First.EvaluateAsync(
                "box => { box.value = 'a secret'; box.dispatchEvent(new Event('input', { bubbles: true })); }"
            );
        await page.GotoAsync("/lot/inspection?number=DEMO-L9");
        await Expect(page.Box(Force)).ToBeEmptyAsync();

        await page.Context.ClearCookiesAsync();
        await page.GotoAsync(Inspection);
        await page.SendAsync("sign-in", ("name", "technologist"), ("password", site.PasswordOf("technologist")));

        var kept = await page.EvaluateAsync<string>("JSON.stringify(localStorage)");
        await Expect(page.GetByText("Discard it")).ToHaveCountAsync(0);
        Assert.Contains("DEMO-L5", kept);
        Assert.DoesNotContain("a secret", kept);
        Assert.DoesNotContain(site.PasswordOf("technologist"), kept);
    }

    [Fact]
    public async Task a_draft_of_a_revision_does_not_overwrite_one_that_was_stored_meanwhile()
    {
        var (number, page) = (await site.ApprovedValveAsync(), await site.SignInAsync("technologist"));
        await page.GotoAsync(Links.Of("/parts/edit", number));
        await page.TypeInAsync("submit", ("name", "Mine"), ("reason", "Renamed."));
        var other = await site.SignInAsync("technologist");
        await other.GotoAsync(Links.Of("/parts/edit", number));
        await other.Locator("details:has([name=customerDrawing]) > summary").ClickAsync();
        await other.SendAsync("submit", ("name", "Theirs"), ("customerDrawing", "KD-7"), ("reason", "Renamed."));

        // More typing and a second opening must not make the draft forget what was stored when it began.
        await page.ReloadAsync();
        await page.TypeInAsync("submit", ("reason", "Renamed again."));
        await page.ReloadAsync();
        await Expect(page.Box("name")).ToHaveValueAsync("Mine");
        await page.SendAsync("submit");

        await page.ShowsAsync("Nothing was saved");
        Assert.Equal(
            [$"Theirs\nWhen you typed your draft: {Valve.Name}", "KD-7\nWhen you typed your draft: —"],
            await page.Locator(".conflict td:nth-child(2):has(small)").AllInnerTextsAsync()
        );
        await Expect(page.Box("name")).ToHaveValueAsync("Mine");
        await Expect(page.Box("customerDrawing")).ToHaveValueAsync("KD-7");
    }
}
