using JasperFx.CodeGeneration;
using JasperFx.Events;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Npgsql;
using SpringQms.Calculations;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using Weasel.Core;
using Wolverine;
using Wolverine.Marten;

namespace SpringQms.Quality;

public static class QualityServices
{
    public static IServiceCollection AddQuality(this IServiceCollection services, string connectionString)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<Commands>();
        services.AddSingleton<Authenticator>();
        services.AddSingleton<Auditing>();
        services.AddMarten(options => ConfigureStore(options, connectionString))
            .UseLightweightSessions()
            .IntegrateWithWolverine(integration => integration.MessageStorageSchemaName = "wolverine");
        return services.AddWolverine(ExtensionDiscovery.ManualOnly, ConfigureMessaging);
    }

    /// <summary>Creates or updates the tables. It is called once, before anything else touches the store.</summary>
    public static async Task PrepareStoreAsync(this IServiceProvider services)
    {
        var store = services.GetRequiredService<IDocumentStore>();
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        await EventTable.PrepareAsync(store);
    }

    private static void ConfigureStore(StoreOptions options, string connectionString)
    {
        options.Connection(WithDefaults(connectionString));
        options.DisableNpgsqlLogging = true;
        options.Serializer(Serializer());
        options.Advanced.DuplicatedFieldEnumStorage = EnumStorage.AsString;
        options.Events.StreamIdentity = StreamIdentity.AsString;
        foreach (var (type, name) in EntryTypes.Names)
        {
            options.Events.MapEventType(type, name);
        }

        EventTable.Register(options);
        ReadModels.Register(options);
    }

    // What is stored must be what was hashed. Marten swaps the enum converter for its own, so ours is put back in front.
    private static Marten.Services.SystemTextJsonSerializer Serializer()
    {
        var serializer = new Marten.Services.SystemTextJsonSerializer(new(Json.Stored)) { Casing = Casing.CamelCase, EnumStorage = EnumStorage.AsString };
        serializer.Configure(json => json.Converters.Insert(0, Json.Enums));
        return serializer;
    }

    private static void ConfigureMessaging(WolverineOptions options)
    {
        options.ServiceName = "springqms";
        options.ApplicationAssembly = typeof(QualityServices).Assembly;

        // The handler is written out by hand, so no code is generated and no compiler is shipped.
        options.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
        options.Discovery.DisableConventionalDiscovery();
        options.AddMessageHandler(new FactRecordedHandler());
        options.PublishMessage<FactRecorded>().ToLocalQueue("reactions");
        options.Policies.UseDurableLocalQueues();

        // A start takes over at once whatever a killed process left in the inbox.
        options.Durability.Mode = DurabilityMode.Solo;
        FactRecordedHandler.Retry(options.Policies);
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

        return given.ConnectionString;
    }
}
