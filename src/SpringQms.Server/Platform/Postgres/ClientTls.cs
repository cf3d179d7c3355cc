using System.Security.Cryptography.X509Certificates;
using Npgsql;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>
/// A connection string's TLS, for PostgreSQL's own programs. Unlike Npgsql they know neither the system's authorities
/// nor PKCS #12, so they get both as PEM files, which last as long as this object.
/// </summary>
internal sealed class ClientTls(NpgsqlConnectionStringBuilder server) : IDisposable
{
    private DirectoryInfo? folder;

    public IEnumerable<(string Name, string? Value)> Settings()
    {
        var mode = $"{server.SslMode}".Replace("Verify", "verify-", StringComparison.Ordinal);
        yield return ("PGSSLMODE", mode.ToLowerInvariant());
        if (server.SslMode is SslMode.VerifyCA or SslMode.VerifyFull)
        {
            var roots = Given(server.RootCertificate, "PGSSLROOTCERT", "root.crt");
            yield return ("PGSSLROOTCERT", roots ?? Write("roots.pem", SystemRoots()));
        }

        var certificate = Given(server.SslCertificate, "PGSSLCERT", "postgresql.crt");
        if (server.SslMode != SslMode.Disable && certificate is { } path)
        {
            var isPem = !Path.GetExtension(path).Equals(".pfx", StringComparison.OrdinalIgnoreCase);
            using var client = isPem
                ? LoadPem(path)
                : X509CertificateLoader.LoadPkcs12FromFile(path, server.SslPassword, X509KeyStorageFlags.Exportable);
            using var key = (System.Security.Cryptography.AsymmetricAlgorithm?)client.GetRSAPrivateKey()
                ?? client.GetECDsaPrivateKey();
            yield return ("PGSSLCERT", isPem ? path : Write("client.pem", client.ExportCertificatePem()));
            yield return ("PGSSLKEY", Write("client.key", key?.ExportPkcs8PrivateKeyPem() ?? ""));
        }
    }

    public void Dispose() => folder?.Delete(recursive: true);

    /// <summary>The file that Npgsql would use: the stated one, the environment's, or the usual one.</summary>
    private static string? Given(string? stated, string variable, string usualName)
    {
        var (home, subfolder) = OperatingSystem.IsWindows()
            ? (Environment.SpecialFolder.ApplicationData, "postgresql")
            : (Environment.SpecialFolder.UserProfile, ".postgresql");
        var usual = Path.Combine(Environment.GetFolderPath(home), subfolder, usualName);
        return stated ?? Environment.GetEnvironmentVariable(variable) ?? (File.Exists(usual) ? usual : null);
    }

    private static string SystemRoots()
    {
        var roots = new List<string>();
        foreach (var location in new[] { StoreLocation.LocalMachine, StoreLocation.CurrentUser })
        {
            using var store = new X509Store(StoreName.Root, location, OpenFlags.ReadOnly);
            roots.AddRange(store.Certificates.Select(root => root.ExportCertificatePem()));
        }

        return string.Join('\n', roots);
    }

    private X509Certificate2 LoadPem(string path)
    {
        var key = Given(server.SslKey, "PGSSLKEY", "postgresql.key");
        return string.IsNullOrEmpty(server.SslPassword)
            ? X509Certificate2.CreateFromPemFile(path, key)
            : X509Certificate2.CreateFromEncryptedPemFile(path, server.SslPassword, key);
    }

    private string Write(string name, string pem)
    {
        folder ??= Directory.CreateTempSubdirectory("springqms-");
        var path = Path.Combine(folder.FullName, name);
        PrivateFile.Write(path, pem + "\n");
        return path;
    }
}
