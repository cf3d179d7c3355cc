using System.Net;
using SpringQms.Quality;
using SpringQms.Server.GraphQL;

namespace SpringQms.Server.Hosting;

internal static class WebServer
{
    public static WebApplication Build(string connectionString, IPEndPoint endpoint, Action<IServiceCollection>? configure = null)
    {
        // The empty builder reads no settings file or variable that could move the server off the address it was given.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory, EnvironmentName = Environments.Production });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(endpoint);
        });
        builder.Logging
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Wolverine.Configuration.HandlerDiscovery", LogLevel.Error) // It warns of not finding the handler that it is handed directly.
            .AddSimpleConsole(console => (console.TimestampFormat, console.UseUtcTimestamp) = ("yyyy-MM-ddTHH:mm:ssZ ", true));
        builder.Services.AddRouting().AddSingleton<Readiness>().AddQuality(connectionString).AddApi();
        configure?.Invoke(builder.Services);

        var app = builder.Build();
        app.UseRouting();
        app.Use(SignIn.RequireUserAsync);
        app.UseWebSockets();
        app.MapHealth();
        app.MapSignIn();
        app.MapSheets();
        app.MapGraphQL();
        return app;
    }
}
