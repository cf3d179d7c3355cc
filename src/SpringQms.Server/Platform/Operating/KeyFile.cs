using System.Security.Cryptography;

namespace SpringQms.Server.Platform.Operating;

/// <summary>The plant's key for checkpoints and dossiers, which is kept outside the database.</summary>
internal static class KeyFile
{
    public const string UsualName = "checkpoint.key";
    public const string PublicEnding = ".pub";

    private const int MostBytes = 1 << 16;

    /// <summary>Makes a key file, with its public half beside it. False if the file is there already.</summary>
    public static bool TryMake(string path)
    {
        if (File.Exists(path))
        {
            return false;
        }

        using var made = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        PrivateFile.Write(path, made.ExportPkcs8PrivateKeyPem() + "\n");
        File.WriteAllText(path + PublicEnding, made.ExportSubjectPublicKeyInfoPem() + "\n");
        return true;
    }

    public static ECDsa Load(string path, bool toSign)
    {
        if (!File.Exists(path))
        {
            throw new OperatorException($"the key {path}: there is no such file. Name it with --key.");
        }

        using var file = new StreamReader(path);
        var pem = new char[MostBytes];
        var key = ECDsa.Create();
        try
        {
            key.ImportFromPem(pem.AsSpan(0, file.ReadBlock(pem)));
            _ = key.ExportParameters(includePrivateParameters: toSign);
            return key;
        }
        catch (Exception error) when (error is ArgumentException or CryptographicException)
        {
            key.Dispose();
            var wanted = toSign ? "a private" : "an";
            throw new OperatorException($"{path} is not {wanted} ECDSA key in unencrypted PEM.", error);
        }
    }

    /// <summary>The key to sign with; null if there is no such file.</summary>
    public static ECDsa? LoadIfAny(string? path) => File.Exists(path) ? Load(path, toSign: true) : null;
}
