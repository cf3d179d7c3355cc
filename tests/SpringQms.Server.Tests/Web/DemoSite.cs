using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace SpringQms.Server.Tests.Web;

[CollectionDefinition(nameof(DemoSite))]
public sealed class OnDemoSite : ICollectionFixture<DemoSite>;

/// <summary>`springqms demo` and a Chromium to visit it with.</summary>
public sealed class DemoSite(TestPostgres postgres) : IAsyncLifetime, IDisposable
{
    public const string Valve = "240-1007045-А1",
        Tractor = "77.40.119А";

    // The headless shell opens a window several times faster than the whole browser.
    private static readonly string[] BrowserNames =
    [
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
    ];

    private readonly TemporaryFolder folder = new();

    // Script errors, breaches of the content security policy, and requests to any other host.
    private readonly ConcurrentQueue<string> complaints = [];
    private Executable server;
    private IPlaywright playwright;
    private IBrowser browser;

    public Uri Address => server.Address;

    public string Database { get; private set; }

    public string Folder => folder.Path;
    public TestPostgres Postgres => postgres;

    public async ValueTask InitializeAsync()
    {
        Database = await postgres.CopyDemoStoreAsync(Folder);
        server = await Executable.ListenAsync("demo", Folder, Database);
        playwright = await Playwright.CreateAsync();
        var folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        var installed = BrowserNames.SelectMany(name => folders.Select(directory => Path.Combine(directory, name)));
        browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Environment.GetEnvironmentVariable("SPRINGQMS_CHROMIUM")
                    ?? installed.First(File.Exists),
                Args = ["--disable-gpu"],
            }
        );
        Assertions.SetDefaultExpectTimeout(30_000);
    }

    public Client As(string role) => server.Demo(Folder, role);

    /// <summary>The number of a new valve spring with an approved card and no control plan.</summary>
    public async Task<string> ApprovedValveAsync()
    {
        var drawing = Examples.Valve.Renumbered();
        await As("APPROVER").ApproveAsync(await As("TECHNOLOGIST").PrepareAsync(drawing));
        return drawing.PartNumber;
    }

    public string PasswordOf(string name) => (string)UserOf(name)["password"];

    public string TokenOf(string name) => (string)UserOf(name)["token"];

    private JsonNode UserOf(string name) =>
        JsonNode
            .Parse(File.ReadAllText(Path.Combine(Folder, "demo-users.json")))
            .AsArray()
            .Single(user => (string)user["name"] == name);

    public async Task<IPage> VisitAsync(string locale = "en")
    {
        var context = await browser.NewContextAsync(
            new()
            {
                BaseURL = Address.ToString(),
                Locale = locale,
                ViewportSize = new() { Width = 1400, Height = 900 },
            }
        );
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => complaints.Enqueue(error);
        page.Console += (_, message) =>
            ComplainIf(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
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

    /// <summary>Closes every window, and fails if any of them had cause to complain.</summary>
    public async ValueTask LeaveAsync()
    {
        await Task.WhenAll(browser.Contexts.Select(context => context.CloseAsync()));
        string[] seen = [.. complaints];
        complaints.Clear();
        Assert.Empty(seen);
    }

    public async ValueTask DisposeAsync()
    {
        // The server goes first, so that it is stopped even if no browser could be started.
        await server.DisposeAsync();
        await (browser?.DisposeAsync() ?? default);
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
            complaints.Enqueue(what);
        }
    }
}
