using Microsoft.Playwright;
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
