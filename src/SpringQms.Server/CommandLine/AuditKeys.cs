using System.CommandLine;
using System.Security.Cryptography;
using SpringQms.Quality.Audit;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

/// <summary>The files of checkpoints and their keys, which are kept outside the database.</summary>
internal sealed class AuditKeys
{
    public Option<string> Key { get; } =
        new("--key")
        {
            Description =
                "The plant's key in PEM; to verify, its public half will do. "
                + $"SPRINGQMS_KEY or DIR/{KeyFile.UsualName} unless given.",
            HelpName = "FILE",
        };

    public Option<string> Against { get; } =
        new("--checkpoint") { Description = "An earlier checkpoint to verify against.", HelpName = "FILE" };

    public static FileStream OpenFile(string path)
    {
        var file = File.Exists(path) ? File.OpenRead(path) : throw new OperatorException($"there is no file {path}.");
        if (file.CanSeek)
        {
            return file;
        }

        file.Dispose();
        throw new OperatorException($"{path} must be an ordinary file, not a pipe.");
    }

    /// <summary>The key to sign with. The first use of a path makes it, with its public half beside it.</summary>
    public ECDsa SigningKey(AuditRun run)
    {
        var path = PathOf(run);
        if (KeyFile.TryMake(path))
        {
            run.Say(Translate($"Made the key {path}. Give {path}{KeyFile.PublicEnding} to whoever will verify."));
        }

        return KeyFile.Load(path, toSign: true);
    }

    /// <summary>Runs the action with the checkpoint that was named, or with none.</summary>
    public async Task<int> WithCheckpointAsync(AuditRun run, Func<Checkpoint?, Task<int>> action)
    {
        if (run.Parsed.GetValue(Against) is not { } path)
        {
            return await action(null);
        }

        await using var file = OpenFile(path);
        using var key = KeyFile.Load(PathOf(run), toSign: false);
        var checkpoint = Checkpoint.Open(file, key);
        if (!checkpoint.IsAccepted)
        {
            return InputFiles.Report(path, checkpoint.Faults, run.Language);
        }

        var at = checkpoint.Value.At.UtcDateTime;
        var fingerprint = Checkpoint.FingerprintOf(key);
        run.Say(Translate($"Checkpoint of {at:u}; key {fingerprint}."));
        return await action(checkpoint.Value);
    }

    /// <summary>A key that was named must be there; otherwise a dossier goes unsigned without one.</summary>
    public ECDsa? KeyForDossier(AuditRun run) =>
        run.Parsed.GetValue(Key) is { } named ? KeyFile.Load(named, toSign: true) : KeyFile.LoadIfAny(PathOf(run));

    public string PathOf(AuditRun run) => run.Parsed.GetValue(Key) ?? UsualPathOf(run);

    /// <summary>Where the server looks for the key.</summary>
    public static string UsualPathOf(AuditRun run)
    {
        var variable = Environment.GetEnvironmentVariable("SPRINGQMS_KEY");
        return string.IsNullOrEmpty(variable) ? Path.Combine(run.Data, KeyFile.UsualName) : variable;
    }
}
