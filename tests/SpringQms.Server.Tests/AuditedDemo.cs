using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;

namespace SpringQms.Server.Tests;

/// <summary>
/// The demo's store behind a web server in this process. A test that tampers with it puts it right again.
/// </summary>
public sealed class AuditedDemo(TestPostgres postgres) : IAsyncLifetime
{
    public const string ValveNumber = "240-1007045-А1",
        ValveStream = "part/240-1007045-A1";

    private readonly TemporaryFolder folder = new();
    private WebApplication app;

    public string Database { get; private set; }

    public Client Auditor => As("AUDITOR");

    public Uri Address => new(app.Urls.Single());

    public Client As(string role) => new(Address, (string)UserOf(role)?["token"]);

    public JsonNode UserOf(string role) =>
        JsonNode
            .Parse(File.ReadAllText(Path.Combine(folder.Path, "demo-users.json")))
            .AsArray()
            .SingleOrDefault(user => (string)user["role"] == role);

    public string NewFile(string ending) => folder.File($"{Guid.NewGuid():N}{ending}");

    public async ValueTask InitializeAsync()
    {
        Database = await postgres.CopyDemoStoreAsync(folder.Path);
        app = WebServer.Build(Database, new(IPAddress.Loopback, 0), new());
        await app.StartAsync();
    }

    /// <summary>Runs the action while one event names another author.</summary>
    public async Task WhileForgedAsync(string stream, int version, Func<Task> action)
    {
        await ChangeAuthorAsync("'forger ' || (data -> 'stamp' ->> 'by')");
        try
        {
            await action();
        }
        finally
        {
            await ChangeAuthorAsync("replace(data -> 'stamp' ->> 'by', 'forger ', '')");
        }

        Task ChangeAuthorAsync(string author) =>
            Sql.RunAsync(
                Database,
                $$"""
                alter table mt_events disable trigger springqms_guard;
                update mt_events set data = jsonb_set(data, '{stamp,by}', to_jsonb({{author}})) where stream_id = '{{stream}}' and version = {{version}};
                alter table mt_events enable always trigger springqms_guard
                """
            );
    }

    /// <summary>Makes the row of the valve's card name the approver "Forged".</summary>
    public Task ForgeCardRowAsync() =>
        Sql.RunAsync(
            Database,
            """
            update mt_doc_card
            set data = jsonb_set(data, '{approval,approverName}', '"Forged"')
            where part_id = $1
            """,
            ValveStream
        );

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        folder.Dispose();
    }
}

[CollectionDefinition(nameof(AuditedDemo))]
public sealed class OnAuditedDemo : ICollectionFixture<AuditedDemo>;
