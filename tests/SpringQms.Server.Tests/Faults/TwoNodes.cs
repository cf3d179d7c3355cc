using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SpringQms.Quality;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests.Faults;

[CollectionDefinition(nameof(TwoNodes))]
public sealed class OnTwoNodes : ICollectionFixture<TwoNodes>;

/// <summary>Two real servers, started together on an empty PostgreSQL of their own that a test may stop.</summary>
public sealed class TwoNodes : IAsyncLifetime, IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly Dictionary<string, string> tokens = [];

    private IHost host;

    public Marten.IDocumentStore Store => host.Services.GetRequiredService<Marten.IDocumentStore>();

    internal Executable[] Nodes { get; } = new Executable[2];

    internal EmbeddedPostgres Postgres { get; private set; }

    public string Database => Postgres.ConnectionString;

    public Client As(string user, int node) => new(Nodes[node].Address, tokens[user]);

    public async ValueTask InitializeAsync()
    {
        Postgres = await EmbeddedPostgres.TryStartAsync(folder.Path);
        await Task.WhenAll(StartAsync(0), StartAsync(1));
        host = BuildHost(Database);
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

        // An earlier test may have stopped PostgreSQL, which leaves broken connections in a pool.
        using var unpooled = BuildHost($"{Database};Pooling=false");
        var commands = unpooled.Services.GetRequiredService<Commands>();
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
        await StartAsync(node);
    }

    /// <summary>Waits until both nodes reach PostgreSQL again, and no killed node is still a member.</summary>
    public async Task RecoverAsync()
    {
        foreach (var node in Nodes)
        {
            await Eventually.UntilAsync(
                () => new Client(node.Address, null).SendAsync(HttpMethod.Get, "/health/ready"),
                answer => answer.IsSuccessStatusCode
            );
        }

        await Eventually.UntilAsync(
            () => Sql.RunAsync(Database, "select id from wolverine.wolverine_nodes"),
            members => members.Count == Nodes.Length
        );
    }

    public async ValueTask DisposeAsync()
    {
        // If the start has failed, only some of these exist.
        await Task.WhenAll(Nodes.OfType<Executable>().Select(node => node.DisposeAsync().AsTask()));
        host?.Dispose();
        await Postgres.DisposeAsync();
        Dispose();
    }

    public void Dispose() => folder.Dispose();

    private static IHost BuildHost(string database)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(database);
        return builder.Build();
    }

    private async Task StartAsync(int node) =>
        Nodes[node] = await Executable.SpawnAsync("serve", folder.Path, Database);
}
