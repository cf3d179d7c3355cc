using System.CommandLine;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.CommandLine;

/// <summary>What a plant's IT does with the store as a whole.</summary>
internal static class StoreCommands
{
    public static Command CreateDb()
    {
        var data = ServeCommand.DataOption(ServeCommand.UsualData);
        const string description = "Create or update the store's tables, as a start of the server does.";
        var migrate = new Command("migrate", description) { data };
        migrate.SetAction((parsed, _) => ConsoleRun.RunAsync(parsed.GetRequiredValue(data).FullName, _ =>
                {
                    Console.WriteLine("The store is up to date.");
                    return Task.FromResult(ExitCodes.Success);
                }));
        return new("db", "Look after the database.") { migrate, CreateLeanCards() };
    }

    public static Command CreateBackup()
    {
        var file = new Argument<FileInfo>("OUT") { Description = "A file that does not exist yet." };
        var data = ServeCommand.DataOption(ServeCommand.UsualData);
        const string description = "Write the whole store to one file. It works beside a running server.";
        var backup = new Command("backup", description) { file, data };
        backup.SetAction(
            (parsed, _) => BackUpAsync(parsed.GetRequiredValue(data).FullName, parsed.GetRequiredValue(file).FullName)
        );
        return backup;
    }

    public static Command CreateRestore()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "What `backup` wrote." };
        const string description =
            "Fill an empty database from a backup, and verify it. Exit 0: whole; 1: restored, "
            + "but not found whole; 2: nothing restored.";
        var restore = new Command("restore", description) { file };
        return AuditRun.Attach(restore, run => RestoreAsync(run, run.Parsed.GetRequiredValue(file).FullName));
    }

    // Release 0.2.0 had this command, so a plant's scripts may still call it.
    private static Command CreateLeanCards()
    {
        var state = new Argument<string>("STATE") { Description = "Either is accepted." };
        state.AcceptOnlyFromAmong("on", "off");
        var data = ServeCommand.DataOption(ServeCommand.UsualData);
        var command = new Command("lean-cards", "Deprecated: cards are always stored whole.") { state, data };
        command.SetAction((parsed, _) => ConsoleRun.ReadAsync(parsed.GetRequiredValue(data).FullName, _ =>
                {
                    Console.WriteLine("New cards are stored whole. This command is deprecated, and has no effect.");
                    return Task.FromResult(ExitCodes.Success);
                }));
        return command;
    }

    private static async Task<int> BackUpAsync(string dataFolder, string path)
    {
        if (Path.Exists(path) || !Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw new OperatorException(
                $"\"{path}\" cannot be written: a backup takes a new name in a folder that exists."
            );
        }

        using var stop = new StopSignal();
        await using var database = await Database.OpenStoreAsync(dataFolder);
        await new Dump(database.ConnectionString).WriteAsync(path);
        Console.WriteLine($"Wrote {path}.");
        return ExitCodes.Success;
    }

    private static async Task<int> RestoreAsync(AuditRun run, string path)
    {
        if (!File.Exists(path))
        {
            throw new OperatorException($"there is no file \"{path}\".");
        }

        using (new StopSignal())
        {
            await using var database = await Database.OpenAsync(run.Data, mayShare: false);
            if (await database.HoldsStoreAsync())
            {
                throw new OperatorException(
                    "there is a store here already, and a restore never replaces one. "
                        + "Give it an empty folder or database."
                );
            }

            foreach (var extension in await new Dump(database.ConnectionString).RestoreAsync(path))
            {
                await Console.Error.WriteLineAsync(
                    $"springqms: the extension {extension} was left out, since this database's user cannot create it. "
                        + "The store does not need it."
                );
            }
        }

        try
        {
            var exitCode = await run.OnStoreAsync(VerifyRestoredAsync, run.Conclude);
            WarnIfKeyIsMissing(run);
            return exitCode;
        }
        catch (Exception error)
            when (error is NewerStoreException or BlockedMigrationException or OperatorException or IOException)
        {
            // The rows are there now, so this must not read as "nothing restored".
            await Console.Error.WriteLineAsync($"springqms: restored, but not verified: {error.Message}");
            return ExitCodes.Failed;
        }
    }

    private static void WarnIfKeyIsMissing(AuditRun run)
    {
        var path = AuditKeys.UsualPathOf(run);
        if (!File.Exists(path))
        {
            run.Say(
                Translate(
                    $"The signing key is missing: a backup does not hold it, and there is no file {path}. If the "
                        + $"plant had a key, copy it there before you start the server. A new key cannot verify the "
                        + $"earlier checkpoints and dossiers."
                )
            );
        }
    }

    private static async Task<Result<AuditReport>> VerifyRestoredAsync(
        IServiceProvider services,
        CancellationToken cancellation
    )
    {
        await services.PrepareStoreAsync(); // The backup may be an earlier release's.
        return await services.GetRequiredService<Auditing>().VerifyAsync(Actor.Console, new(), cancellation);
    }
}
