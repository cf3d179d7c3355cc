using System.Collections.Concurrent;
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
    private readonly ConcurrentDictionary<string, Lazy<Task>> templates = [];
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

        return await ConnectionStringAsync(name);
    }

    /// <summary>The connection string of a new, empty database.</summary>
    public Task<string> CreateDatabaseAsync() => OpenDatabaseAsync($"test_{Guid.NewGuid():N}");

    /// <summary>
    /// The connection string of a new copy of the template database of this name. The first caller's
    /// <paramref name="fill"/> gets the empty template's connection string and fills it, once in a test run.
    /// </summary>
    public async Task<string> CopyTemplateAsync(string template, Func<string, Task> fill)
    {
        await templates.GetOrAdd(template, _ => new(() => CreateTemplateAsync(template, fill))).Value;
        var name = $"test_{Guid.NewGuid():N}";
        await Sql.RunAsync(await server.Value, $"create database {name} template {template}");
        return await ConnectionStringAsync(name);
    }

    public async ValueTask DisposeAsync()
    {
        if (running is not null)
        {
            await running.DisposeAsync();
        }

        folder?.Delete(recursive: true);
    }

    private async Task<string> ConnectionStringAsync(string database) =>
        new NpgsqlConnectionStringBuilder(await server.Value) { Database = database }.ConnectionString;

    private async Task CreateTemplateAsync(string name, Func<string, Task> fill)
    {
        await fill(await OpenDatabaseAsync(name));

        // PostgreSQL copies only a database that nobody is connected to.
        await using var connection = await Sql.OpenAsync(await server.Value);
        await connection.RunAsync($"alter database {name} allow_connections false");
        await connection.RunAsync("select pg_terminate_backend(pid) from pg_stat_activity where datname = $1", name);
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

        // The test projects set this switch, and the benchmarks do not. The fault tests start servers of their own.
        if (AppContext.TryGetSwitch("SpringQms.Tests.SkipFsync", out var skipsFsync) && skipsFsync)
        {
            await using var connection = await Sql.OpenAsync(embedded.ConnectionString);
            await connection.RunAsync("alter system set fsync = off");
            await connection.RunAsync("alter system set full_page_writes = off");
            await connection.RunAsync("select pg_reload_conf()");
        }

        return embedded.ConnectionString;
    }
}
