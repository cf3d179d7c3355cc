using JasperFx;
using JasperFx.Events;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Npgsql;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Feed;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Stations;
using SpringQms.Quality.Webhooks;
using Weasel.Core;
using Weasel.Postgresql.Connections;
using Wolverine;
using Wolverine.Marten;

namespace SpringQms.Quality;

public static class QualityServices
{
    /// <summary>
    /// With <paramref name="isOnlyNode"/>, the caller vouches that no other server runs on this database.
    /// </summary>
    public static IServiceCollection AddQuality(
        this IServiceCollection services,
        string connectionString,
        bool isOnlyNode = false
    )
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton(ReadModels.All);
        services.AddSingleton(FeedInbox.Table).AddSingleton(FeedPublisher.Table).AddSingleton(WebhookTables.Table);
        services.AddSingleton<LotFeed>();
        services
            .AddSingleton<Commands>()
            .AddSingleton<Authenticator>()
            .AddSingleton<SharedTablets>()
            .AddSingleton<Admission>();
        services
            .AddSingleton<Auditing>()
            .AddSingleton<OutdatedCards>()
            .AddSingleton<FailedReactions>()
            .AddSingleton<WaitingWork>()
            .AddSingleton<Instruments>();
        services
            .AddMarten(options => ConfigureStore(options, connectionString))
            .UseLightweightSessions()
            .IntegrateWithWolverine(integration => integration.MessageStorageSchemaName = "wolverine");
        services.ConfigureMarten((provider, options) => options.Listeners.Add(new EventAnnouncer(provider)));
        return services.AddWolverine(ExtensionDiscovery.ManualOnly, options =>
        {
            Messaging.Configure(options, isOnlyNode);
            SendLetterHandler.Register(options);
        });
    }

    private static void ConfigureStore(StoreOptions options, string connectionString)
    {
        var sources = new DefaultNpgsqlDataSourceFactory(SessionSettings.DataSourceFor);
        options.DataSourceFactory(sources, WithDefaults(connectionString));
        options.AutoCreateSchemaObjects = AutoCreate.None;
        options.DisableNpgsqlLogging = true;
        options.Serializer(new RowSerializer());
        options.Advanced.DuplicatedFieldEnumStorage = EnumStorage.AsString;
        options.Events.StreamIdentity = StreamIdentity.AsString;
        foreach (var (type, name) in EntryTypes.Names)
        {
            options.Events.MapEventType(type, name);
        }

        EventTable.Register(options);
        ReadModels.Register(options);
        options.Listeners.Add(new FeedInbox());
    }

    private static string WithDefaults(string connectionString)
    {
        var given = new NpgsqlConnectionStringBuilder(connectionString);
        var stated = given.Keys.ToHashSet();
        if (!stated.Contains("Maximum Pool Size"))
        {
            given.MaxPoolSize = 40; // Two nodes stay below PostgreSQL's usual 100 connections.
        }

        if (!stated.Contains("Max Auto Prepare"))
        {
            given.MaxAutoPrepare = 100;
        }

        if (!stated.Contains("No Reset On Close"))
        {
            // Resetting a pooled connection costs PostgreSQL a third of a read. Our settings and locks all end with
            // their transaction, and Marten and Wolverine release their own.
            given.NoResetOnClose = true;
        }

        if (!stated.Contains("Read Buffer Size"))
        {
            given.ReadBufferSize = 32 << 10; // A part's row fits, so Npgsql allocates no extra buffer for it.
        }

        return given.ConnectionString;
    }
}
