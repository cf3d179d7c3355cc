using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Quality.Store;

/// <summary>
/// What commands and reactions tell the log, the traces and the metrics: names and codes, never a command's content.
/// </summary>
public sealed partial class Instruments
{
    public const string Name = "SpringQms";

    private static readonly ActivitySource Source = new(Name);

    private readonly ILogger logger;
    private readonly Counter<long> commands;
    private readonly Histogram<double> lag;

    public Instruments(IMeterFactory meters, ILogger<Commands> logger)
    {
        var meter = meters.Create(Name);
        this.logger = logger;
        commands = meter.CreateCounter<long>("springqms.commands", "{command}", "Commands, by name and outcome.");
        lag = meter.CreateHistogram<double>(
            "springqms.reaction.lag",
            "s",
            "From a fact to its stored results.",
            null,
            new() { HistogramBucketBoundaries = [0.01, 0.05, 0.25, 1, 5, 30, 300] }
        );
    }

    internal static Activity? Begin(string command) => Source.StartActivity(command);

    internal void Ended(string name, Actor actor, IReadOnlyList<Fault> faults)
    {
        var outcome = faults is [var first, ..] ? first.Code : "ACCEPTED";
        Activity.Current?.SetTag("springqms.outcome", outcome);
        commands.Add(1, new("command", name), new("outcome", outcome));
        LogCommand(logger, name, actor.Name, outcome);
    }

    internal void Reacted(TimeSpan after) => lag.Record(after.TotalSeconds);

    [LoggerMessage(LogLevel.Information, "{Command} by {User}: {Outcome}")]
    private static partial void LogCommand(ILogger logger, string command, string user, string outcome);
}
