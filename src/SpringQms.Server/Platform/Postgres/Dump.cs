using System.Diagnostics;
using System.Globalization;
using Npgsql;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>
/// The whole database as one file in pg_dump's custom format, which PostgreSQL's own tools can read without this
/// program.
/// </summary>
internal sealed class Dump(string connectionString)
{
    /// <summary>
    /// One snapshot, taken while others write. The file holds the hashes of passwords, so only its owner can read it.
    /// </summary>
    public async Task WriteAsync(string path)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.new";
        try
        {
            PrivateFile.Write(draft, "");
            await RunAsync("pg_dump", "--format=custom", "--no-toast-compression", $"--file={draft}");
            File.Move(draft, path);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>All of the file or, if anything fails, none of it.</summary>
    public Task RestoreAsync(string path) =>
        RunAsync("pg_restore", "--dbname=", "--single-transaction", "--no-owner", "--no-privileges", "--", path);

    private async Task RunAsync(string program, params string[] arguments)
    {
        var server = new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false };
        await using var connection = new NpgsqlConnection(server.ConnectionString);
        await connection.OpenAsync();

        // The password goes in the environment, where other users cannot see it.
        var executable = await PostgresInstallation.FindClientAsync(program, connection.PostgreSqlVersion.Major);
        var start = new ProcessStartInfo(executable, ["--no-password", .. arguments]);
        using var tls = new ClientTls(server);
        (string Name, string? Value)[] settings =
        [
            ("PGHOST", connection.Host),
            ("PGPORT", connection.Port.ToString(CultureInfo.InvariantCulture)),
            ("PGDATABASE", connection.Database),
            ("PGUSER", connection.UserName),
            ("PGPASSWORD", server.Password),
            ("PGPASSFILE", server.Passfile),
            .. tls.Settings(),
        ];
        foreach (var (name, value) in settings.Where(setting => setting.Value is not null))
        {
            start.Environment[name] = value;
        }

        if (await Subprocess.RunAsync(start) is (not 0, var said))
        {
            throw new OperatorException($"{program} failed, and nothing was written: {said}");
        }
    }
}
