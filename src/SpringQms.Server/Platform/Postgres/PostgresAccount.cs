using System.Diagnostics;
using System.Runtime.InteropServices;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>
/// Runs PostgreSQL's programs on a folder. They refuse root, so root runs them as the folder's owner.
/// </summary>
internal sealed partial class PostgresAccount : IDisposable
{
    private readonly string? user;
    private readonly int descriptor = -1;

    private PostgresAccount(string folder, string? user)
    {
        Folder = folder;
        this.user = user;

        // The folder may lie below one that only root can enter, such as /root. An inherited descriptor reaches it
        // without opening those up.
        if (user is not null && OperatingSystem.IsLinux() && Directory.Exists("/proc/self/fd"))
        {
            descriptor = Open(folder, flags: 0);
        }

        if (descriptor >= 0)
        {
            Folder = $"/proc/self/fd/{descriptor}";
        }
    }

    /// <summary>The folder as the account's programs must name it.</summary>
    public string Folder { get; }

    public static async Task<PostgresAccount> ForAsync(string folder)
    {
        if (OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess)
        {
            return new(folder, null);
        }

        var (_, owner) = await Subprocess.RunAsync(
            new(Subprocess.OnPath("stat"), OperatingSystem.IsLinux() ? ["-c", "%U", folder] : ["-f", "%Su", folder])
        );
        if (owner == "root" || !await ExistsAsync(owner))
        {
            owner = await ExistsAsync("postgres") ? "postgres" : "nobody";
            if (
                await Subprocess.RunAsync(new(Subprocess.OnPath("chown"), ["-R", owner, folder])) is
                (not 0, var complaint)
            )
            {
                throw new OperatorException($"cannot hand {folder} to the user {owner}: {complaint}");
            }
        }

        return new(folder, owner);
    }

    public Task<(int ExitCode, string Output)> RunAsync(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            UserName = user ?? "",
            WorkingDirectory = Path.GetPathRoot(program),
        };
        var inherited = start.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal));
        foreach (var setting in inherited.ToList())
        {
            start.Environment.Remove(setting);
        }

        start.Environment["LC_ALL"] = "C";
        return Subprocess.RunAsync(start);
    }

    public void Dispose()
    {
        if (descriptor >= 0)
        {
            _ = Close(descriptor);
        }
    }

    private static async Task<bool> ExistsAsync(string name) =>
        (await Subprocess.RunAsync(new(Subprocess.OnPath("id"), ["-u", name]))).ExitCode == 0;

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);
}
