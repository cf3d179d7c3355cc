using Microsoft.Playwright;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class PageSafetyTests(DemoSite site) : IAsyncDisposable
{
    private const string Password = RunningApi.Password;

    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task a_form_without_its_token_is_refused_and_the_cookie_does_not_open_graphql()
    {
        var page = await site.SignInAsync("inspector");
        await page.GotoAsync("/gauges");
        await page.Form("register").Locator("[name=_token]").EvaluateAsync("token => token.remove()");
        await page.SendAsync("register", ("number", "FORGED"), ("name", "Forged"));

        await page.ShowsAsync("The form has expired");
        await page.LookAsync("trouble");
        Assert.Equal(404, (await page.APIRequest.GetAsync("/gauge?number=FORGED")).Status);
        Assert.Equal(401, (await page.APIRequest.GetAsync("/graphql?query={me{name}}")).Status);
        Assert.Equal(
            401,
            (await page.APIRequest.PostAsync("/graphql", new() { DataObject = new { query = "{me{name}}" } })).Status
        );
    }

    [Fact]
    public async Task cookies_are_hidden_from_scripts_and_other_sites_and_signing_out_ends_the_session()
    {
        var page = await site.SignInAsync("auditor", password: site.PasswordOf("auditor"));
        var cookies = await page.Context.CookiesAsync();
        Assert.All(cookies, cookie =>
            Assert.True(cookie.HttpOnly && cookie.SameSite != SameSiteAttribute.None, cookie.Name)
        );
        Assert.StartsWith("default-src 'none';", (await page.GotoAsync("/account")).Headers["content-security-policy"]);

        await page.SendAsync("sign-out");
        using var api = new HttpClient
        {
            DefaultRequestHeaders =
            {
                { "Cookie", string.Join("; ", cookies.Select(cookie => $"{cookie.Name}={cookie.Value}")) },
            },
        };
        Assert.Equal(
            401,
            (int)(await api.GetAsync(new Uri(site.Address, "/exports/parts.csv"), Cancellation)).StatusCode
        );
    }

    [Theory]
    [InlineData("/lots?status=HELD", "/lots?status=HELD")]
    [InlineData("//127.0.0.1:1/", "/")]
    [InlineData("/\\127.0.0.1:1/", "/")]
    [InlineData("/\t/127.0.0.1:1/", "/")]
    [InlineData("http://127.0.0.1:1/", "/")]
    public async Task sign_in_leads_back_only_to_this_site(string back, string reached)
    {
        var page = await site.VisitAsync();
        await page.GotoAsync($"/sign-in?back={Uri.EscapeDataString(back)}");
        await page.SendAsync("sign-in", ("name", "auditor"), ("password", site.PasswordOf("auditor")));
        Assert.Equal(new Uri(site.Address, reached).ToString(), page.Url);
    }

    [Fact]
    public async Task a_disabled_user_is_out_at_the_next_click()
    {
        var admin = await AddUserAsync("leaver");
        var leaver = await site.SignInAsync("leaver", password: Password);
        await admin.FollowAsync("leaver");
        await admin.SendAsync("change", ("isEnabled", "false"));

        await leaver.FollowAsync("Lots");
        await leaver.ShowsAsync("Sign in", "h1");
    }

    [Fact]
    public async Task after_five_wrong_passwords_even_the_right_one_must_wait()
    {
        await AddUserAsync("guessed");
        var page = await site.SignInAsync("guessed", password: "wrong");
        for (var attempt = 2; attempt <= 5; attempt++)
        {
            await page.SendAsync("sign-in", ("password", "wrong"));
            await page.ShowsAsync("The name or the password is wrong.");
        }

        await page.SendAsync("sign-in", ("password", Password));
        await page.ShowsAsync("Too many wrong passwords.");
    }

    [Fact]
    public async Task a_form_from_one_server_is_taken_by_another()
    {
        await using var other = await Executable.ListenAsync("serve", site.Folder, site.Database);
        var page = await site.SignInAsync("inspector");
        await page.GotoAsync("/gauges");
        var form = page
            .APIRequest.CreateFormData()
            .Set("_token", await page.Box("_token").InputValueAsync())
            .Set("action", "register")
            .Set("number", "REPLICA")
            .Set("name", "Caliper");

        Assert.True((await page.APIRequest.PostAsync($"{other.Address}gauges", new() { Form = form })).Ok);
        await page.ReloadAsync();
        await page.ShowsAsync("REPLICA");
    }

    private async Task<IPage> AddUserAsync(string name)
    {
        var admin = await site.SignInAsync("admin");
        await admin.GotoAsync("/users");
        await admin.TypeInAsync("create", ("name", name), ("password", Password));
        await admin.GetByLabel("Auditor").CheckAsync();
        await admin.SendAsync("create");
        return admin;
    }
}
