using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

[assembly: AssemblyFixture(typeof(TestPostgres))]
[assembly: Xunit.v3.Parallelization(MaxThreads = 2)]

namespace SpringQms.Quality.Tests;

/// <summary>A store of its own with the handlers running.</summary>
public sealed class Plant(TestPostgres postgres) : PlantSteps, IAsyncLifetime
{
    private IHost host;

    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public string Database { get; private set; }

    public MailSettings Mail { get; init; }

    public async ValueTask InitializeAsync()
    {
        Database = await postgres.CopyTemplateAsync("empty_store", async template =>
        {
            using var migrator = BuildHost(template);
            await migrator.Services.PrepareStoreAsync();
        });
        host = BuildHost(Database);
        await host.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        host.Dispose();
    }

    public T Service<T>() => host.Services.GetRequiredService<T>();

    public override Task<Result<T>> TryAsync<T>(Actor actor, Command<T> command) =>
        Service<Commands>().ExecuteAsync(command, actor, Cancellation);

    /// <summary>Asserts that the command is refused and stores nothing, and returns the codes of its faults.</summary>
    public async Task<string[]> RefusedAsync<T>(Actor actor, Command<T> command)
        where T : class
    {
        var before = await CountEventsByPeopleAsync();
        var result = await TryAsync(actor, command);
        Assert.False(result.IsAccepted);
        Assert.Equal(before, await CountEventsByPeopleAsync());
        return [.. result.Faults.Select(fault => fault.Code)];
    }

    public override async Task<T> ReadAsync<T>(Func<IQuerySession, Task<T>> read)
    {
        await using var session = Service<IDocumentStore>().QuerySession();
        return await read(session);
    }

    /// <summary>A second server on the same store can be built with this.</summary>
    public IHost BuildHost(string database)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton<TimeProvider>(Clock).AddQuality(database).AddMail(Mail);
        return builder.Build();
    }

    private async Task<long> CountEventsByPeopleAsync()
    {
        const string count = "select count(*) from mt_events where data -> 'stamp' ->> 'by' <> 'system'";
        return (await ReadAsync(session => session.QueryAsync<long>(count, Cancellation))).Single();
    }
}
