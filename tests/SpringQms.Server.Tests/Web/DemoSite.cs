using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace SpringQms.Server.Tests.Web;

[CollectionDefinition(nameof(DemoSite))]
public sealed class OnDemoSite : ICollectionFixture<DemoSite>;

/// <summary>The real `springqms demo` and a Chromium to visit it with.</summary>
public sealed class DemoSite(TestPostgres postgres) : IAsyncLifetime, IDisposable
{
    public const string Valve = "240-1007045-А1", Tractor = "77-40-119А";

    private static readonly string[] BrowserNames = ["chromium", "chromium-browser", "google-chrome"];

    private readonly TemporaryFolder folder = new();
    private Executable server;
    private IPlaywright playwright;
    private IBrowser browser;

    public Uri Address => server.Address;

    public string Database { get; private set; }

    public string Folder => folder.Path;

    /// <summary>Script errors, breaches of the content security policy, and requests to any other host.</summary>
    public ConcurrentQueue<string> Complaints { get; } = [];

    public async ValueTask InitializeAsync()
    {
        server = await Executable.ListenAsync("demo", Folder, Database = await postgres.CreateDatabaseAsync());
        playwright = await Playwright.CreateAsync();
        var installed = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .SelectMany(directory => BrowserNames.Select(name => Path.Combine(directory, name)));
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Environment.GetEnvironmentVariable("SPRINGQMS_CHROMIUM") ?? installed.First(File.Exists) });
        Assertions.SetDefaultExpectTimeout(30_000);
    }

    public Client Api(string role) => server.Demo(Folder, role.ToUpperInvariant());

    public string PasswordOf(string name) =>
        (string)JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "demo-users.json"))).AsArray().Single(user => (string)user["name"] == name)["password"];

    public async Task<IPage> VisitAsync(string locale = "en")
    {
        var context = await browser.NewContextAsync(new() { BaseURL = Address.ToString(), Locale = locale, ViewportSize = new() { Width = 1400, Height = 900 } });
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => Complaints.Enqueue(error);
        page.Console += (_, message) => ComplainIf(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        page.Request += (_, request) => ComplainIf(!new Uri(request.Url).IsLoopback, request.Url);
        return page;
    }

    public async Task<IPage> SignInAsync(string name, string locale = "en", string password = null)
    {
        var page = await VisitAsync(locale);
        await page.GotoAsync("/sign-in");
        await page.SendAsync("sign-in", ("name", name), ("password", password ?? PasswordOf(name)));
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        await server.DisposeAsync();
        Dispose();
    }

    public void Dispose()
    {
        playwright.Dispose();
        folder.Dispose();
    }

    private void ComplainIf(bool isWrong, string what)
    {
        if (isWrong)
        {
            Complaints.Enqueue(what);
        }
    }
}
