using System.Globalization;
using System.Text.RegularExpressions;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>Finds PostgreSQL's programs on this machine.</summary>
internal static partial class PostgresInstallation
{
    private const string Setting = "SPRINGQMS_POSTGRES_BIN";
    private const int OldestVersion = 15;

    /// <summary>The newest installation, or for existing data the one of their major version.</summary>
    public static async Task<string> FindAsync(int? version)
    {
        var found = await HavingAsync("pg_ctl", "initdb");
        var fitting = found.Where(install =>
            version is null ? install.Version >= OldestVersion : install.Version == version
        );
        if (fitting.OrderByDescending(install => install.Version).ToList() is [var newest, ..])
        {
            return newest.Folder;
        }

        var advice = version is null
            ? $"install PostgreSQL {OldestVersion} or later (Debian, Ubuntu: apt-get install postgresql)"
            : $"these data need PostgreSQL {version}; install it";
        throw new OperatorException(
            $"{advice}, or name its bin folder in {Setting}, or give a server in SPRINGQMS_DATABASE."
        );
    }

    /// <summary>
    /// The oldest of its kind that is not older than the server: an older one refuses it, and a newer one may write
    /// what it cannot read.
    /// </summary>
    public static async Task<(string Path, int Version)> FindClientAsync(string name, int serverVersion)
    {
        var found = await HavingAsync(name);
        var fitting = found.Where(install => install.Version >= serverVersion);
        if (fitting.OrderBy(install => install.Version).ToList() is [var oldest, ..])
        {
            return (Program(oldest.Folder, name), oldest.Version);
        }

        throw new OperatorException(
            $"this needs {name} of PostgreSQL {serverVersion} or later; install it, or name its folder in {Setting}."
        );
    }

    public static string Program(string folder, string name) =>
        Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name);

    private static async Task<List<(string Folder, int Version)>> HavingAsync(params string[] programs)
    {
        var found = new List<(string Folder, int Version)>();
        var complete = Candidates().Where(folder => programs.All(name => File.Exists(Program(folder, name))));
        foreach (var folder in complete.Distinct())
        {
            var (_, said) = await Subprocess.RunAsync(new(Program(folder, programs[0]), ["--version"]));
            if (MajorVersion().Match(said) is { Success: true } match)
            {
                found.Add((folder, int.Parse(match.Value, CultureInfo.InvariantCulture)));
            }
        }

        return found;
    }

    private static IEnumerable<string> Candidates()
    {
        if (Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen)
        {
            return [Path.GetFullPath(chosen)];
        }

        var programFiles = Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles);
        return
        [
            .. Versions("/usr/lib/postgresql", "*"),
            .. Versions("/usr", "pgsql-*"),
            .. Versions("/opt/homebrew/opt", "postgresql*"),
            .. Versions("/usr/local/opt", "postgresql*"),
            .. Versions(Path.Combine(programFiles, "PostgreSQL"), "*"),
            .. Subprocess.PathFolders,
        ];
    }

    private static IEnumerable<string> Versions(string parent, string pattern) =>
        Path.IsPathRooted(parent) && Directory.Exists(parent)
            ? Directory.GetDirectories(parent, pattern).Select(folder => Path.Combine(folder, "bin"))
            : [];

    [GeneratedRegex("[0-9]+")]
    private static partial Regex MajorVersion();
}
