using System.CommandLine;
using System.Security.Cryptography;
using System.Text;
using SpringQms.Quality.Audit;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

/// <summary>The files of checkpoints and their keys, which are kept outside the database.</summary>
internal sealed class AuditKeys
{
    private const string UsualName = "checkpoint.key";
    private const string PublicEnding = ".pub";

    public Option<string> Key { get; } =
        new("--key")
        {
            Description =
                $"The checkpoints' key in PEM; to verify, its public half will do. DIR/{UsualName} unless given.",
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
        if (!File.Exists(path))
        {
            using var made = ECDsa.Create(ECCurve.NamedCurves.nistP256);
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            PrivateFile.Write(path, made.ExportPkcs8PrivateKeyPem() + "\n");
            File.WriteAllText(path + PublicEnding, made.ExportSubjectPublicKeyInfoPem() + "\n");
            run.Say(Translate($"Made the key {path}. Give {path}{PublicEnding} to whoever will verify."));
        }

        return Load(path, toSign: true);
    }

    /// <summary>Runs the action with the checkpoint that was named, or with none.</summary>
    public async Task<int> WithCheckpointAsync(AuditRun run, Func<Checkpoint?, Task<int>> action)
    {
        if (run.Parsed.GetValue(Against) is not { } path)
        {
            return await action(null);
        }

        await using var file = OpenFile(path);
        using var key = Load(PathOf(run), toSign: false);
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

    private static ECDsa Load(string path, bool toSign)
    {
        var pem = InputFiles.Read(path);
        if (!pem.IsAccepted)
        {
            throw new OperatorException($"the key {path}: {pem.Faults[0].Message.En}. Name it with --key.");
        }

        var key = ECDsa.Create();
        try
        {
            key.ImportFromPem(Encoding.UTF8.GetString(pem.Value));
            _ = key.ExportParameters(includePrivateParameters: toSign);
            return key;
        }
        catch (Exception error) when (error is ArgumentException or CryptographicException)
        {
            key.Dispose();
            throw new OperatorException(
                $"{path} is not {(toSign ? "a private" : "an")} ECDSA key in unencrypted PEM.",
                error
            );
        }
    }

    private string PathOf(AuditRun run) => run.Parsed.GetValue(Key) ?? Path.Combine(run.Data, UsualName);
}
