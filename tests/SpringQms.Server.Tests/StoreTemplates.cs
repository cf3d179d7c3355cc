using System.Net;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Tests;

/// <summary>Stores that are made once in a test run, and then copied for each test that needs one.</summary>
internal static class StoreTemplates
{
    private const string UsersFile = "demo-users.json";

    private static string demoUsers;

    /// <summary>The connection string of a new store that has all its tables and no events.</summary>
    public static Task<string> CopyEmptyStoreAsync(this TestPostgres postgres) =>
        postgres.CopyTemplateAsync("empty_store", async template =>
        {
            await using var app = WebServer.Build(template, new(IPAddress.Loopback, 0), new());
            await app.Services.PrepareStoreAsync();
        });

    /// <summary>The connection string of a new demo store. Its users' file is written into the folder.</summary>
    public static async Task<string> CopyDemoStoreAsync(this TestPostgres postgres, string dataFolder)
    {
        var database = await postgres.CopyTemplateAsync("demo_store", FillDemoAsync);
        Directory.CreateDirectory(dataFolder);
        await File.WriteAllTextAsync(Path.Combine(dataFolder, UsersFile), demoUsers, Cancellation);
        return database;
    }

    private static async Task FillDemoAsync(string database)
    {
        using var folder = new TemporaryFolder();
        await using var demo = await Executable.ListenAsync("demo", folder.Path, database);
        demoUsers = await File.ReadAllTextAsync(Path.Combine(folder.Path, UsersFile), Cancellation);
    }
}
