using System.Diagnostics;
using System.Globalization;
using Npgsql;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>Starts PostgreSQL's client programs on the database of an open connection.</summary>
internal sealed class ClientPrograms(NpgsqlConnectionStringBuilder server, NpgsqlConnection connection) : IDisposable
{
    private readonly ClientTls tls = new(server);

    public int ServerVersion => connection.PostgreSqlVersion.Major;

    public Task<(string Path, int Version)> FindAsync(string name) =>
        PostgresInstallation.FindClientAsync(name, ServerVersion);

    public async Task<ProcessStartInfo> PrepareAsync(string name, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo((await FindAsync(name)).Path, ["--no-password", .. arguments]);

        // The password goes in the environment, where other users cannot see it.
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
        foreach (var (variable, value) in settings.Where(setting => setting.Value is not null))
        {
            start.Environment[variable] = value;
        }

        return start;
    }

    /// <summary>Runs a program that writes all or nothing, and returns what it said.</summary>
    public async Task<string> RunAsync(string name, params IEnumerable<string> arguments)
    {
        var (exitCode, said) = await Subprocess.RunAsync(await PrepareAsync(name, arguments));
        return exitCode == 0 ? said : throw Failure(name, said);
    }

    public static OperatorException Failure(string name, string said) =>
        new($"{name} failed, and nothing was written: {said}");

    public void Dispose() => tls.Dispose();
}
