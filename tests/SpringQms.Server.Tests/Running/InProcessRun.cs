using System.Text;
using SpringQms.Server.CommandLine;

namespace SpringQms.Server.Tests.Running;

/// <summary>A command that runs in the tests' process, through the same entry point as the executable's.</summary>
internal sealed class InProcessRun : IProgramRun
{
    // A command reads these variables anew at each start. The runtime or a library reads any other once a process.
    private static readonly string[] VariablePrefixes =
    [
        "SPRINGQMS_DATABASE",
        "SPRINGQMS_BACKUP_",
        "SPRINGQMS_KEY",
        "SPRINGQMS_OIDC_",
        "SPRINGQMS_TOKEN",
    ];

    private static readonly AsyncLocal<InProcessRun> Current = new();

    private readonly CancellationTokenSource stop = new();

    static InProcessRun()
    {
        Console.SetOut(new ConsoleSwitch(run => run.Output, Console.Out));
        Console.SetError(new ConsoleSwitch(run => run.Errors, Console.Error));
    }

    public InProcessRun(string[] arguments) =>
        Exit = Task.Run(() =>
        {
            Current.Value = this;
            return Cli.RunAsync(arguments, stop.Token);
        });

    public Transcript Output { get; } = new();

    public Transcript Errors { get; } = new();

    public Task<int> Exit { get; }

    public static bool CanRun(string[] arguments, (string Name, string Value)[] variables) =>
        !OpensStandardStreams(arguments) && variables.All(variable => IsReadAtEachStart(variable.Name));

    public async Task<int> StopAsync()
    {
        await stop.CancelAsync();
        return await Exit;
    }

    public void Dispose() => stop.Dispose();

    private static bool OpensStandardStreams(string[] arguments) =>
        arguments is ["calc" or "design", ..] or ["user", "add" or "password", ..] || arguments.Contains("-");

    private static bool IsReadAtEachStart(string variable) =>
        VariablePrefixes.Any(prefix => variable.StartsWith(prefix, StringComparison.Ordinal));

    /// <summary>Sends what a command prints to that command's transcript, and all else to the real console.</summary>
    private sealed class ConsoleSwitch(Func<InProcessRun, Transcript> transcriptOf, TextWriter console) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(string value)
        {
            if (Current.Value is { } run)
            {
                transcriptOf(run).Append(value);
            }
            else
            {
                console.Write(value);
            }
        }
    }
}
