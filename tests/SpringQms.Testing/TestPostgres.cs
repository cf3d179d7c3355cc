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
    private string keptIn;

    public TestPostgres() => server = new(StartAsync);

    /// <summary>The embedded server on a folder that outlasts the run, if one is given.</summary>
    public static TestPostgres KeptIn(string folder) => new() { keptIn = folder };

    /// <summary>The database of this name, which is created if there is none.</summary>
    public async Task<string> OpenDatabaseAsync(string name)
    {
        if (await Sql.RunAsync(await server.Value, "select 1 from pg_database where datname = $1", name) is [])
        {
            await Sql.RunAsync(await server.Value, $"create database {name}");
        }

        return new NpgsqlConnectionStringBuilder(await server.Value) { Database = name }.ConnectionString;
    }

    /// <summary>The connection string of a new, empty database.</summary>
    public Task<string> CreateDatabaseAsync() => OpenDatabaseAsync($"test_{Guid.NewGuid():N}");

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
        if (keptIn is not null)
        {
            return await StartEmbeddedAsync(keptIn);
        }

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
            return await StartEmbeddedAsync(folder.FullName);
        }
    }

    private async Task<string> StartEmbeddedAsync(string path)
    {
        var embedded = await EmbeddedPostgres.TryStartAsync(path);
        running = embedded;
        return embedded.ConnectionString;
    }
}
