using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.CommandLine;
using SpringQms.Server.Tests.Running;

namespace SpringQms.Server.Tests;

/// <summary>
/// A run of `springqms`. A new process spends seconds on compiling its code, so <see cref="RunAsync"/> and
/// <see cref="ListenAsync"/> run the command in the tests' process where they can. The constructor and
/// <see cref="SpawnAsync"/> always start a process.
/// </summary>
internal sealed partial class Executable : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly IProgramRun run;

    public Executable(
        string[] arguments,
        string database = null,
        string input = "",
        (string Name, string Value)[] environment = null,
        string installed = null
    ) => run = new ChildProcess(arguments, Variables(database, environment), input, installed);

    private Executable(IProgramRun run) => this.run = run;

    public Uri Address { get; private set; }

    public string Output => run.Output.ToString();

    public static async Task<(int ExitCode, string Output, string Errors)> RunAsync(
        string[] arguments,
        string database = null,
        string input = "",
        (string, string)[] environment = null
    )
    {
        var variables = Variables(database, environment);
        var isInProcess = InProcessRun.CanRun(arguments, variables);
        using var turn = isInProcess ? await SharedEnvironment.SetAsync(variables) : null;
        await using var program = isInProcess
            ? new Executable(new InProcessRun(arguments))
            : new Executable(arguments, database, input, environment);
        var exitCode = await program.run.Exit.WaitAsync(Patience, Cancellation);
        return (exitCode, program.Output, program.run.Errors.ToString());
    }

    /// <summary>Starts `serve` or `demo` on a free port, and waits until it is ready.</summary>
    public static async Task<Executable> ListenAsync(
        string command,
        string folder,
        string database = null,
        params (string, string)[] environment
    )
    {
        var arguments = ServerArguments(command, folder);
        var variables = Variables(database, environment);
        if (!InProcessRun.CanRun(arguments, variables))
        {
            return await SpawnAsync(command, folder, database, environment);
        }

        // A server has read all its variables by the time that it is ready.
        using var turn = await SharedEnvironment.SetAsync(variables);
        return await new Executable(new InProcessRun(arguments)).ReadyAsync();
    }

    /// <summary>Like <see cref="ListenAsync"/>, for a test that kills the server or sends it a signal.</summary>
    public static Task<Executable> SpawnAsync(
        string command,
        string folder,
        string database = null,
        params (string, string)[] environment
    ) => new Executable(ServerArguments(command, folder), database, environment: environment).ReadyAsync();

    /// <summary>Waits until the server listens. A server that fails to start is not left running.</summary>
    public async Task<Executable> ReadyAsync()
    {
        try
        {
            Address = await WaitForAddressAsync();
            return this;
        }
        catch
        {
            await DisposeAsync();
            throw;
        }
    }

    /// <summary>Creates a user named after the role, and returns their token.</summary>
    public static async Task<string> AddUserAsync(string role, string folder, string database = null)
    {
        // `user add` reads the password from standard input, and would need a process of its own for that.
        var create = new CreateUser(role, [Enum.Parse<Role>(role, ignoreCase: true)], RunningApi.Password);
        using (await SharedEnvironment.SetAsync(Variables(database, [])))
        {
            await ConsoleRun.RunAsync(folder, async services =>
            {
                (await services.GetRequiredService<Commands>().ExecuteAsync(create, Actor.Console)).OrThrow();
                return ExitCodes.Success;
            });
        }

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

    /// <summary>Ends the process as kill -9 does, and leaves its children running.</summary>
    public void Kill() => Assert.IsType<ChildProcess>(run).Kill();

    /// <summary>Asks for an orderly stop, and returns the exit code.</summary>
    public Task<int> StopAsync() => run.StopAsync().WaitAsync(Patience);

    public async ValueTask DisposeAsync()
    {
        if (!run.Exit.IsCompleted)
        {
            await StopAsync();
        }

        run.Dispose();
    }

    private async Task<Uri> WaitForAddressAsync()
    {
        var ready = await Eventually.UntilAsync(
            () => Task.FromResult(ReadyLine().Match(Output)),
            match => match.Success || run.Exit.IsCompleted
        );
        if (!ready.Success)
        {
            Assert.Fail($"The server ended with exit code {await run.Exit}:\n{Output}{run.Errors}");
        }

        return new(ready.Groups[1].Value);
    }

    private static string[] ServerArguments(string command, string folder) =>
        [command, "--data", folder, "--port", "0"];

    private static (string Name, string Value)[] Variables(string database, (string, string)[] environment) =>
        [("SPRINGQMS_DATABASE", database), .. environment ?? []];

    [GeneratedRegex(@"ready at (http://127\.0\.0\.1:\d+)")]
    private static partial Regex ReadyLine();
}
