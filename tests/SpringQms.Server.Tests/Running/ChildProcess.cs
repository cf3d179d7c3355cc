using System.Diagnostics;
using System.Text;

namespace SpringQms.Server.Tests.Running;

/// <summary>The real executable, as a process of its own.</summary>
internal sealed class ChildProcess : IProgramRun
{
    private readonly Process process;

    /// <param name="installed">The path of an installed `springqms`, or null for the one that was just built.</param>
    public ChildProcess(string[] arguments, (string Name, string Value)[] variables, string input, string installed)
    {
        var start = new ProcessStartInfo(
            installed ?? "dotnet",
            installed is null ? [Path.Combine(AppContext.BaseDirectory, "springqms.dll"), .. arguments] : arguments
        )
        {
            WorkingDirectory = Path.GetDirectoryName(installed),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        start.Environment.Clear();
        foreach (var (name, value) in SharedEnvironment.Original.Concat(variables))
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start);
        process.OutputDataReceived += (_, line) => Output.Append(line.Data is null ? "" : line.Data + "\n");
        process.ErrorDataReceived += (_, line) => Errors.Append(line.Data is null ? "" : line.Data + "\n");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(input));
        process.StandardInput.Close();
        Exit = WaitForExitAsync();
    }

    public Transcript Output { get; } = new();

    public Transcript Errors { get; } = new();

    public Task<int> Exit { get; }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit(TimeSpan.FromSeconds(30));
    }

    public async Task<int> StopAsync()
    {
        if (OperatingSystem.IsWindows())
        {
            process.Kill(entireProcessTree: true);
            return 0;
        }

        if (!process.HasExited)
        {
            using var signal = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        }

        return await Exit;
    }

    public void Dispose() => process.Dispose();

    private async Task<int> WaitForExitAsync()
    {
        await process.WaitForExitAsync();
        return process.ExitCode;
    }
}
