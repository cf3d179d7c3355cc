using System.Net;
using SpringQms.Quality;
using SpringQms.Server.GraphQL;
using SpringQms.Server.Web;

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
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error) // The forms' keys are as safe as the store that holds them.
            .AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Critical) // A stale form is the user's to resend.
            .AddSimpleConsole(console => (console.TimestampFormat, console.UseUtcTimestamp) = ("yyyy-MM-ddTHH:mm:ssZ ", true));
        builder.Services.AddRouting().AddSingleton<Readiness>().AddQuality(connectionString).AddApi();
        builder.Services.AddPages();
        configure?.Invoke(builder.Services);

        var app = builder.Build();
        app.Use(SecurityHeaders.AddAsync);
        app.UseRouting();
        app.Use(SignIn.RequireUserAsync);
        app.UseWebSockets();
        PaperRequest.Map(app);
        app.MapDossiers();
        app.MapHealth();
        app.MapPages();
        app.MapSignIn();
        app.MapSheets();
        app.MapGraphQL();
        return app;
    }
}
