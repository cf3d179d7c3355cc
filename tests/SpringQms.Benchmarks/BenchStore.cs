using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SpringQms.Quality;
using SpringQms.Quality.Store;

namespace SpringQms.Benchmarks;

internal static class BenchStore
{
    public static async Task<IHost> OpenAsync(string database)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(database);
        var host = builder.Build();
        await host.Services.PrepareStoreAsync();
        return host;
    }

    public static Commands Commands(this IHost host) => host.Services.GetRequiredService<Commands>();
}
