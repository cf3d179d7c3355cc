using Marten;
using Npgsql;
using SpringQms.Quality;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Operating;
using SpringQms.Server.Platform.Pages;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.CommandLine;

/// <summary>Gives a console command the store, without listening or taking up reactions.</summary>
internal static class ConsoleRun
{
    /// <summary>Creates the store if there is none.</summary>
    public static Task<int> RunAsync(string dataFolder, Func<IServiceProvider, Task<int>> action) =>
        MigratedAsync(dataFolder, mustExist: false, action);

    /// <summary>For a command that only reads, to which a mistyped folder must not look like an empty store.</summary>
    public static Task<int> ReadAsync(string dataFolder, Func<IServiceProvider, Task<int>> action) =>
        MigratedAsync(dataFolder, mustExist: true, action);

    /// <summary>
    /// Takes the store as it is: nothing is created or migrated, so a database user who may only read will do.
    /// </summary>
    public static async Task<int> OnExistingAsync(
        string dataFolder,
        Func<IServiceProvider, CancellationToken, Task<int>> action
    )
    {
        try
        {
            return await OpenAsync(dataFolder, mustExist: true, action);
        }
        catch (NpgsqlException error)
        {
            throw new OperatorException($"the database did not answer as a store should: {error.Message}", error);
        }
        catch (OperationCanceledException error)
        {
            throw new OperatorException("stopped before the end.", error);
        }
    }

    private static Task<int> MigratedAsync(
        string dataFolder,
        bool mustExist,
        Func<IServiceProvider, Task<int>> action
    ) => OpenAsync(dataFolder, mustExist, async (services, _) =>
        {
            await services.PrepareStoreAsync();
            return await action(services);
        });

    private static async Task<int> OpenAsync(
        string dataFolder,
        bool mustExist,
        Func<IServiceProvider, CancellationToken, Task<int>> action
    )
    {
        using var stop = new StopSignal();
        await using var database = await (
            mustExist ? Database.OpenStoreAsync(dataFolder) : Database.OpenAsync(dataFolder, mayShare: true)
        );
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(database.ConnectionString).ConfigureMarten(FormKeys.Register);
        builder.Services.AddMail(MailVariables.Read(Environment.GetEnvironmentVariable));
        using var host = builder.Build();
        return await action(host.Services, stop.Token);
    }
}
