using SpringQms.Quality;
using SpringQms.Server.CommandLine;
using SpringQms.Server.Postgres;

namespace SpringQms.Server.Hosting;

/// <summary>Gives a console command the store, without listening or taking up reactions.</summary>
internal static class ConsoleRun
{
    public static async Task<int> RunAsync(string dataFolder, Func<IServiceProvider, Task<int>> action)
    {
        using var stop = new StopSignal();
        await using var database = await Database.OpenAsync(dataFolder, mayShare: true);
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(database.ConnectionString);
        using var host = builder.Build();
        await host.Services.PrepareStoreAsync();
        return await action(host.Services);
    }
}
