using DotNet.Testcontainers.Builders;
using Npgsql;
using SpringQms.Server.Platform.Postgres;
using Testcontainers.PostgreSql;

namespace SpringQms.Testing;

/// <summary>
/// A real PostgreSQL for one test run: in a container where a Docker engine answers, and the embedded server otherwise.
/// </summary>
public sealed class TestPostgres : IAsyncDisposable
{
    private readonly Lazy<Task<string>> server;
    private IAsyncDisposable running;
    private DirectoryInfo folder;

    public TestPostgres() => server = new(StartAsync);

    /// <summary>The connection string of a new, empty database.</summary>
    public async Task<string> CreateDatabaseAsync()
    {
        var name = $"test_{Guid.NewGuid():N}";
        await Sql.RunAsync(await server.Value, $"create database {name}");
        return new NpgsqlConnectionStringBuilder(await server.Value) { Database = name }.ConnectionString;
    }

    public async ValueTask DisposeAsync()
    {
        if (running is not null)
        {
            await running.DisposeAsync();
        }

        folder?.Delete(recursive: true);
    }

    private async Task<string> StartAsync()
    {
        try
        {
            var container = new PostgreSqlBuilder("postgres:17-alpine").Build();
            running = container;
            await container.StartAsync();
            return container.GetConnectionString();
        }
        catch (DockerUnavailableException)
        {
            folder = Directory.CreateTempSubdirectory("springqms-tests-");
            var embedded = await EmbeddedPostgres.TryStartAsync(folder.FullName);
            running = embedded;
            return embedded.ConnectionString;
        }
    }
}
