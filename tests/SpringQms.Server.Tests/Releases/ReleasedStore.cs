using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SpringQms.Quality;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests.Releases;

/// <summary>A database as an earlier release left it. Each method uses it as a new start of the program does.</summary>
internal sealed record ReleasedStore(string Database)
{
    public static async Task<ReleasedStore> RestoreAsync(TestPostgres postgres, string version) =>
        new(
            await postgres.CopyTemplateAsync($"release_{version.Replace('.', '_')}", template =>
                new Dump(template).RestoreAsync(new Release(version).Backup)
            )
        );

    public Task<List<string>> SqlAsync(string sql) => Sql.RunAsync(Database, sql);

    /// <summary>Runs SQL as the database's owner can, with the guard on events lifted for the moment.</summary>
    public Task TamperAsync(string sql) =>
        SqlAsync(
            $"""
            alter table mt_events disable trigger springqms_guard;
            {sql};
            alter table mt_events enable always trigger springqms_guard
            """
        );

    public async Task MigrateAsync()
    {
        using var host = BuildHost();
        await host.Services.PrepareStoreAsync();
    }

    public Task<AuditReport> VerifyAsync() =>
        UseAsync(
            async (Auditing auditing) => (await auditing.VerifyAsync(Actor.Console, new(), Cancellation)).OrThrow()
        );

    public async Task<string[]> FindingsAsync() =>
        [.. (await VerifyAsync()).Findings.Select(finding => finding.Message.En)];

    public async Task<T> UseAsync<TService, T>(Func<TService, Task<T>> use)
    {
        using var host = BuildHost();
        return await use(host.Services.GetRequiredService<TService>());
    }

    public IHost BuildHost()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality($"{Database};Pooling=false");
        return builder.Build();
    }
}
