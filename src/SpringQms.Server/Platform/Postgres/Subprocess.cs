using System.Diagnostics;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

internal static class Subprocess
{
    /// <summary>The folders of PATH, without those that depend on the current folder.</summary>
    public static IEnumerable<string> PathFolders =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathRooted);

    /// <summary>
    /// The whole path of a system's program. Given a bare name, .NET would try the current folder first.
    /// </summary>
    public static string OnPath(string name) =>
        PathFolders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists)
        ?? throw new OperatorException($"the program {name} is needed, and is not on the PATH.");

    /// <summary>Starts a program with pipes for its input, its output and its errors.</summary>
    public static Process Start(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        return Process.Start(start)!;
    }

    /// <summary>Runs a program to its end, with no shell between, and returns all that it said.</summary>
    public static async Task<(int ExitCode, string Output)> RunAsync(ProcessStartInfo start)
    {
        using var process = Start(start);
        process.StandardInput.Close();
        var said = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        // On Windows a server started by the program inherits the pipes and keeps them open.
        var hasEnded = await Task.WhenAny(said, Task.Delay(TimeSpan.FromSeconds(2))) == said;
        return (process.ExitCode, hasEnded ? string.Concat(await said).Trim() : "");
    }
}
