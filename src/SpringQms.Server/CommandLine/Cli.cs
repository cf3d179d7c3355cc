using System.CommandLine;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

/// <summary>Runs the command that the arguments name, and returns its exit code.</summary>
internal static class Cli
{
    /// <param name="stop">Stops `serve` and `demo`, as Ctrl+C does.</param>
    public static async Task<int> RunAsync(string[] arguments, CancellationToken stop)
    {
        var parsed = Root().Parse(arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            // The commands handle signals themselves: stopping PostgreSQL may take longer than System.CommandLine
            // would wait.
            var exitCode = await parsed.InvokeAsync(
                new() { ProcessTerminationTimeout = null, EnableDefaultExceptionHandler = false },
                stop
            );
            return parsed.Errors.Count > 0 ? ExitCodes.BadInput : exitCode;
        }
        catch (Exception error) when (OperatorCanMend(error))
        {
            await Console.Error.WriteLineAsync($"springqms: {error.Message}");
            return ExitCodes.BadInput;
        }
    }

    private static RootCommand Root() =>
        new("Calculates springs and keeps their quality records.")
        {
            CalcCommand.Create(),
            DesignCommand.Create(),
            PrintCommand.Create(),
            ImportArguments.Create(),
            ExportCommand.CreateExport(),
            ExportCommand.CreateTemplate(),
            ServeCommand.CreateServe(),
            ServeCommand.CreateDemo(),
            UserCommand.Create(),
            StoreCommands.CreateDb(),
            StoreCommands.CreateBackup(),
            StoreCommands.CreateRestore(),
            AuditCommand.Create(),
            ProjectionsCommand.Create(),
        };

    private static bool OperatorCanMend(Exception error) =>
        error
            is OperatorException
                or NewerStoreException
                or OlderStoreException
                or BlockedMigrationException
                or MissingFontException
                or IOException
                or UnauthorizedAccessException;
}
