using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SpringQms.Quality;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests.Faults;

/// <summary>Two real servers, started together on an empty PostgreSQL of their own that a test may stop.</summary>
public sealed class TwoNodes : IAsyncLifetime, IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly Dictionary<string, string> tokens = [];

    private IHost host;

    public Marten.IDocumentStore Store => host.Services.GetRequiredService<Marten.IDocumentStore>();

    internal Executable[] Nodes { get; private set; }

    internal EmbeddedPostgres Postgres { get; private set; }

    public string Database => Postgres.ConnectionString;

    public Client As(string user, int node) => new(Nodes[node].Address, tokens[user]);

    public async ValueTask InitializeAsync()
    {
        Postgres = await EmbeddedPostgres.TryStartAsync(folder.Path);
        Nodes = await Task.WhenAll(StartAsync(), StartAsync());
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(Database);
        host = builder.Build();
        await AddAsync("technologist", Role.Technologist);
        await AddAsync("approver-0", Role.Approver);
        await AddAsync("approver-1", Role.Approver);
    }

    public async Task AddAsync(string name, params Role[] roles)
    {
        if (tokens.ContainsKey(name))
        {
            return;
        }

        var commands = host.Services.GetRequiredService<Commands>();
        var user = (
            await commands.ExecuteAsync(new CreateUser(name, roles, RunningApi.Password), Actor.Console)
        ).OrThrow();
        tokens[name] = (await commands.ExecuteAsync(new IssueToken("tests"), user)).OrThrow().Secret;
    }

    public async Task CrashPostgresAsync()
    {
        await Postgres.CrashAsync();
        await Postgres.StartAgainAsync();
    }

    public async Task ReviveAsync(int node)
    {
        await Nodes[node].DisposeAsync();
        Nodes[node] = await StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(Nodes.Select(node => node.DisposeAsync().AsTask()));
        host.Dispose();
        await Postgres.DisposeAsync();
        Dispose();
    }

    public void Dispose() => folder.Dispose();

    private Task<Executable> StartAsync() => Executable.SpawnAsync("serve", folder.Path, Database);
}
