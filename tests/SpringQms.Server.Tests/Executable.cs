using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SpringQms.Server.Tests;

/// <summary>The real `springqms`, as a process of its own.</summary>
internal sealed partial class Executable : IAsyncDisposable
{
    private readonly Process process;
    private readonly StringBuilder output = new();
    private readonly Task<string> errors;

    public Executable(
        string[] arguments,
        string database = null,
        string input = "",
        (string Name, string Value)[] environment = null,
        string installed = null
    )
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

            // Profiling code for a faster second compilation does not pay in a process that lives for seconds.
            Environment = { ["SPRINGQMS_DATABASE"] = database, ["DOTNET_TieredPGO"] = "0" },
        };
        Array.ForEach(environment ?? [], variable => start.Environment[variable.Name] = variable.Value);
        process = Process.Start(start);
        process.OutputDataReceived += (_, line) =>
        {
            lock (output)
            {
                output.Append(line.Data is null ? "" : line.Data + "\n");
            }
        };
        process.BeginOutputReadLine();
        errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(input));
        process.StandardInput.Close();
    }

    public Uri Address { get; private set; }

    public string Output
    {
        get
        {
            lock (output)
            {
                return output.ToString();
            }
        }
    }

    public static async Task<(int ExitCode, string Output, string Errors)> RunAsync(
        string[] arguments,
        string database = null,
        string input = "",
        (string, string)[] environment = null
    )
    {
        await using var run = new Executable(arguments, database, input, environment);
        await run.process.WaitForExitAsync(Cancellation).WaitAsync(TimeSpan.FromMinutes(2), Cancellation);
        return (run.process.ExitCode, run.Output, await run.errors);
    }

    public static Task<Executable> ListenAsync(
        string command,
        string folder,
        string database = null,
        params (string, string)[] environment
    ) => new Executable([command, "--data", folder, "--port", "0"], database, environment: environment).ReadyAsync();

    public async Task<Executable> ReadyAsync()
    {
        var ready = await Eventually.UntilAsync(
            () => Task.FromResult(ReadyLine().Match(Output)),
            match => match.Success || process.HasExited
        );
        Assert.True(ready.Success, ready.Success ? "" : Output + await errors);
        Address = new(ready.Groups[1].Value);
        return this;
    }

    /// <summary>Creates a user named after the role, and gives their token.</summary>
    public static async Task<string> AddUserAsync(string role, string folder, string database = null)
    {
        Assert.Equal(
            0,
            (
                await RunAsync(
                    ["user", "add", role, "--role", role, "--data", folder],
                    database,
                    $"{RunningApi.Password}\n"
                )
            ).ExitCode
        );
        return (await RunAsync(["user", "token", role, "--data", folder], database)).Output.Trim();
    }

    public Client Demo(string folder, string role) =>
        new(
            Address,
            (string)
                JsonNode
                    .Parse(File.ReadAllText(Path.Combine(folder, "demo-users.json")))
                    .AsArray()
                    .Single(user => (string)user["role"] == role)["token"]
        );

    /// <summary>As kill -9 does: the process alone, with no chance to tidy up.</summary>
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

        using var signal = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        return process.ExitCode;
    }

    public async ValueTask DisposeAsync()
    {
        if (!process.HasExited)
        {
            await StopAsync();
        }

        process.Dispose();
    }

    [GeneratedRegex(@"ready at (http://127\.0\.0\.1:\d+)")]
    private static partial Regex ReadyLine();
}

internal sealed class TemporaryFolder : IDisposable
{
    private readonly DirectoryInfo parent = Directory.CreateTempSubdirectory("springqms-tests-");

    /// <summary>It has spaces and Cyrillic in its name, and its parent is closed to other users.</summary>
    public string Path => System.IO.Path.Combine(parent.FullName, "папка с 'данными'");

    public string File(string name) => System.IO.Path.Combine(parent.FullName, name);

    public void Dispose() => parent.Delete(recursive: true);
}
