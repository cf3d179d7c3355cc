using System.Net;
using SpringQms.Quality;
using SpringQms.Quality.Mail;
using SpringQms.Server.Attachments;
using SpringQms.Server.Audit;
using SpringQms.Server.Backups;
using SpringQms.Server.Downloads;
using SpringQms.Server.Drawings;
using SpringQms.Server.Feed;
using SpringQms.Server.Mail;
using SpringQms.Server.Overview;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Identity;
using SpringQms.Server.Platform.Pages;
using SpringQms.Server.Station;
using SpringQms.Server.Wire;

namespace SpringQms.Server;

internal static class WebServer
{
    public static WebApplication Build(
        string connectionString,
        IPEndPoint endpoint,
        ServerSettings settings,
        Action<IServiceCollection>? configure = null
    )
    {
        // The empty builder reads no settings file or variable that could move the server off the address it was given.
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory, EnvironmentName = Environments.Production }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Listen(endpoint);
            });
        builder.AddLogs(settings);
        builder
            .Services.AddRouting()
            .AddSingleton(settings)
            .AddSingleton<Readiness>()
            .AddSingleton(_ => new RequestLimits(settings.RequestsPerMinute));
        builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        builder.Services.AddQuality(connectionString, settings.IsOnlyNode).AddApi();
        builder.Services.AddPages();
        builder.Services.AddHostedService<FeedService>();
        builder.Services.AddMail(settings.Mail);
        if (settings.Mail is not null)
        {
            builder.Services.AddHostedService<MailSchedule>();
        }

        if (settings.Backups is not null)
        {
            builder.Services.AddHostedService(services =>
                ActivatorUtilities.CreateInstance<BackupSchedule>(services, connectionString)
            );
        }
        if (settings.SendsTelemetry)
        {
            builder.AddTelemetry();
            builder.Services.AddHostedService<BackupGauges>();
        }

        if (settings.Oidc is not null)
        {
            builder.Services.AddOidc(settings.Oidc);
        }

        configure?.Invoke(builder.Services);

        var app = builder.Build();
        if (settings.PathPrefix is { } prefix)
        {
            app.Use(prefix.StripAsync);
        }

        app.UseProxies(settings.NamedProxies);
        app.Use(SecurityHeaders.AddAsync);
        app.UseRouting();
        app.Use(PathPrefix.AddToPageAsync);
        app.UseMiddleware<RequestLog>();
        if (settings.Oidc is not null)
        {
            app.UseOidc();
        }

        app.UseWebSockets();
        app.Use(KeptEntries.AdmitAsync);
        app.Use(SignIn.RequireUserAsync);
        app.Use(app.Services.GetRequiredService<RequestLimits>().EnforceAsync);
        app.MapDocuments();
        app.MapWireJournal();
        app.MapManagementReview();
        app.MapAttachments();
        app.MapDossiers();
        app.MapSchema();
        app.MapHealth();
        app.MapPages();
        app.MapDrawingPreview();
        app.MapStation();
        app.MapSignIn();
        app.MapSheets();
        app.MapChanges();
        app.MapGraphQL();
        return app;
    }
}
