using System.CommandLine;
using System.Text;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Store;
using SpringQms.Server.CommandLine;
using SpringQms.Server.Platform.Operating;

if (args is ["calc" or "design", ..])
{
    // The JSON reader would compile an accessor for every field of every kind of spring, which is a tenth of a short
    // run.
    AppContext.SetSwitch("System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported", false);
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var root = new RootCommand("Calculates springs and keeps their quality records.")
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

var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
try
{
    // The commands handle signals themselves: stopping PostgreSQL may take longer than the library would wait.
    var exitCode = await parsed.InvokeAsync(
        new() { ProcessTerminationTimeout = null, EnableDefaultExceptionHandler = false }
    );
    return parsed.Errors.Count > 0 ? ExitCodes.BadInput : exitCode;
}
catch (Exception error)
    when (error
            is OperatorException
                or NewerStoreException
                or OlderStoreException
                or MissingFontException
                or IOException
                or UnauthorizedAccessException
    )
{
    await Console.Error.WriteLineAsync($"springqms: {error.Message}");
    return ExitCodes.BadInput;
}
