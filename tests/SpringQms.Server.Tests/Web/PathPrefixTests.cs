using System.Net;
using SpringQms.Quality.Users;
using SpringQms.Server.Tests.Identity;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class PathPrefixTests(DemoSite site, LocalIssuer issuer) : IClassFixture<LocalIssuer>, IAsyncDisposable
{
    private const string AddressesOutside = """
        () => [...document.querySelectorAll("*")]
            .flatMap(element => [...element.attributes])
            .filter(({ name, value }) => name !== "value" && /^\/(?!qms\/)/.test(value))
            .map(({ name, value }) => `${name}=${value}`)
        """;

    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task under_a_path_no_link_request_redirect_or_cookie_leads_outside_it()
    {
        const string name = "see href=\"/lots\"";
        await using var api = await RunningApi.StartAsync(
            site.Postgres,
            [.. issuer.Settings, ("SPRINGQMS_PATH_PREFIX", "/qms/")]
        );
        await api.Technologist.DoAsync("Submit", new { drawing = Valve with { PartNumber = "P", Name = name } });
        var page = await site.VisitAsync();
        List<string> asked = [];
        page.Request += (_, request) => asked.Add(request.Url);
        issuer.Person = LocalIssuer.Claims("setter", "qc", "CN=Технологи,DC=plant");

        await page.GotoAsync($"{api.Address}qms/part?number=P");
        await page.FollowAsync("Sign in with the plant's account");

        Assert.Equal($"{api.Address}qms/part?number=P", page.Url);
        await page.ShowsAsync(name);
        foreach (
            var path in new[] { "part?number=P", "", "parts/edit", "parts/import", "station", "queries", "gauges" }
        )
        {
            Assert.True((await page.GotoAsync($"{api.Address}qms/{path}")).Ok, path);
            Assert.Empty(await page.EvaluateAsync<string[]>(AddressesOutside));
        }

        await page.SendAsync("register", ("number", "G-1"), ("name", "Calliper"));
        Assert.Equal($"{api.Address}qms/gauge?number=G-1", page.Url);
        Assert.All(asked.Where(url => !url.StartsWith(issuer.Address, StringComparison.Ordinal)), url =>
            Assert.StartsWith($"{api.Address}qms/", url)
        );
        Assert.All(await page.Context.CookiesAsync(), cookie => Assert.StartsWith("/qms", cookie.Path));
        Assert.Equal(HttpStatusCode.OK, (await api.Anonymous.SendAsync(HttpMethod.Get, "/health/live")).StatusCode);
        var missing = await api.As(Role.Inspector).SendAsync(HttpMethod.Get, "/qms/part?number=none");
        Assert.Equal(HttpStatusCode.NotFound, missing.StatusCode);
        Assert.Single((await missing.Content.ReadAsStringAsync(Cancellation)).Split("</html>").Skip(1));
    }
}
