using Microsoft.Playwright;
using SpringQms.Quality.Users;
using SpringQms.Server.Tests.Web;
using static SpringQms.Server.Tests.Identity.LocalIssuer;

namespace SpringQms.Server.Tests.Identity;

[Collection(nameof(DemoSite))]
public sealed class BrowserSignInTests(DemoSite site, LocalIssuer issuer) : IClassFixture<LocalIssuer>, IAsyncDisposable
{
    private const string Confirm = "Confirm who you are";

    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task an_approver_signs_in_at_the_provider_and_again_for_each_card()
    {
        await issuer.Api.Technologist.PrepareAsync(Valve with { PartNumber = "S1" });
        await issuer.Api.Technologist.PrepareAsync(Valve with { PartNumber = "S2" });
        var page = await SignInAsync(Claims("chief", "chiefs"), "/part/approval?number=S1");
        await page.ShowsAsync("By signing, I, Full chief");
        await page.LookAsync("approval-by-provider");

        issuer.Person = Claims("deputy", "chiefs");
        await page.FollowAsync(Confirm);
        Assert.Equal(0, await page.Form("sign").CountAsync());
        await page.Form("return").EvaluateAsync("form => form.elements.action.value = 'sign'");
        await page.SendAsync("sign", ("reason", "a forged form"));
        await page.ShowsAsync("Confirm who you are first.");

        issuer.Person = new(Claims("chief", "chiefs")) { ["auth_time"] = In(-3600) };
        await page.FollowAsync(Confirm);
        await page.ShowsAsync("did not confirm who you are");

        issuer.Person = Claims("chief", "chiefs");
        await page.GotoAsync(At("/part/approval?number=S1"));
        await page.FollowAsync(Confirm);
        await page.SendAsync("sign");
        Assert.Equal(
            "chief",
            (string)(await issuer.Api.Technologist.PartAsync("S1", "APPROVED"))["card"]["approvedBy"]
        );
        await page.GotoAsync(At("/part/approval?number=S2"));
        await page.ShowsAsync(Confirm);
        Assert.Equal(0, await page.Form("sign").CountAsync());
    }

    [Theory]
    [InlineData("nonce", "another", "did not confirm who you are")]
    [InlineData("aud", "another", "did not confirm who you are")]
    [InlineData("realm", "none", "has no role here")]
    [InlineData("preferred_username", "admin", "this name is taken")]
    public async Task a_refused_sign_in_says_why_and_opens_no_session(string claim, string value, string cause)
    {
        var page = await SignInAsync(new(Claims("refused", "qc")) { [claim] = value }, "/parts");

        await page.ShowsAsync(cause);
        await page.GotoAsync(At("/parts"));
        Assert.Contains("/sign-in", page.Url);
    }

    [Fact]
    public async Task the_way_back_never_leads_to_another_site()
    {
        var page = await SignInAsync(Claims("wanderer", "qc"), $"/sign-in?back=//{new Uri(issuer.Address).Authority}/");

        Assert.Equal(At("/"), page.Url);
        await page.GotoAsync(At("/account"));
        await page.ShowsAsync("come from the plant's identity provider");
    }

    [Fact]
    public async Task a_session_ends_twelve_hours_after_the_sign_in_however_busy_it_was()
    {
        var page = await SignInAsync(Claims("long-shift", "qc"), "/lots");
        try
        {
            issuer.Clock.Shift = new(hours: 11, minutes: 50, seconds: 0);
            await page.GotoAsync(At("/lots"));
            Assert.Equal(At("/lots"), page.Url);

            issuer.Clock.Shift = TimeSpan.FromHours(12);
            await page.GotoAsync(At("/lots"));
            Assert.Equal(At("/sign-in?back=%2Flots"), page.Url);
        }
        finally
        {
            issuer.Clock.Shift = TimeSpan.Zero;
        }
    }

    [Fact]
    public async Task a_leaver_whom_the_provider_has_dropped_signs_nothing_with_a_session_that_is_still_open()
    {
        await issuer.Api.Technologist.PrepareAsync(Valve with { PartNumber = "S3" });
        var page = await SignInAsync(Claims("leaver", "chiefs"), "/part/approval?number=S3");

        issuer.Person = Claims("leaver");
        await page.FollowAsync(Confirm);
        await page.ShowsAsync("has no role here");
        await page.GotoAsync(At("/part/approval?number=S3"));

        Assert.Equal(0, await page.Form("sign").CountAsync());
        Assert.Equal(0, await page.Form("return").CountAsync());
    }

    [Fact]
    public async Task disabling_a_leaver_ends_their_session_although_the_provider_still_knows_them()
    {
        var page = await SignInAsync(Claims("dismissed", "qc"), "/lots");

        await issuer
            .Api.As(Role.Admin)
            .QueryAsync(
                """mutation { changeUser(input: { name: "dismissed", isEnabled: false }) { errors { code } } }"""
            );
        await page.GotoAsync(At("/lots"));
        await page.FollowAsync("Sign in with the plant's account");

        await page.ShowsAsync("or is disabled");
    }

    private string At(string path) => new Uri(issuer.Api.Address, path).ToString();

    private async Task<IPage> SignInAsync(Dictionary<string, object> person, string path)
    {
        issuer.Person = person;
        var page = await site.VisitAsync();
        await page.GotoAsync(At(path));
        if (path.Contains("approval"))
        {
            await page.LookAsync("sign-in-by-provider");
        }

        await page.FollowAsync("Sign in with the plant's account");
        return page;
    }
}
