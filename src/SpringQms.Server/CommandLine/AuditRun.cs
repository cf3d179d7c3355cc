using System.CommandLine;
using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Audit;

namespace SpringQms.Server.CommandLine;

/// <summary>The options that the audit's commands share, and how they print.</summary>
internal sealed record AuditRun(ParseResult Parsed, string Data, Language Language, bool AsJson)
{
    public static Command Attach(Command command, Func<AuditRun, Task<int>> action)
    {
        var data = ServeCommand.DataOption(ServeCommand.UsualData);
        var json = new Option<bool>("--json") { Description = "Print the result as JSON." };
        var language = new Option<Language>("--lang")
        {
            Description = "The language of the result.",
            HelpName = "en|ru",
        };
        Array.ForEach<Option>([data, json, language], command.Add);
        command.SetAction((parsed, _) => action(RunOf(parsed)));
        return command;

        AuditRun RunOf(ParseResult parsed) =>
            new(parsed, parsed.GetRequiredValue(data).FullName, parsed.GetValue(language), parsed.GetValue(json));
    }

    /// <summary><paramref name="show"/> prints the result and gives the exit code.</summary>
    public Task<int> OnStoreAsync<T>(Func<IServiceProvider, CancellationToken, Task<Result<T>>> work, Func<T, int> show)
        where T : class =>
        ConsoleRun.OnExistingAsync(Data, async (services, cancellation) =>
            Show("springqms", await work(services, cancellation), show)
        );

    public Task<int> AuditAsync<T>(Func<Auditing, CancellationToken, Task<Result<T>>> work, Func<T, int> show)
        where T : class =>
        OnStoreAsync((services, cancellation) => work(services.GetRequiredService<Auditing>(), cancellation), show);

    public int Show<T>(string place, Result<T> result, Func<T, int> show)
        where T : class
    {
        if (!result.IsAccepted)
        {
            var exitCode = InputFiles.Report(place, result.Faults, Language);
            return result.Faults.Any(fault => fault.Code == AuditCodes.BrokenTrail) ? ExitCodes.Failed : exitCode;
        }

        if (AsJson)
        {
            Console.WriteLine(JsonSerializer.Serialize(result.Value, Json.Full));
        }

        return show(result.Value);
    }

    public void Say(Text line)
    {
        if (!AsJson)
        {
            Console.WriteLine(line[Language]);
        }
    }

    public void List(IReadOnlyList<Finding> findings, int count)
    {
        foreach (var finding in findings)
        {
            Say(Text.Of($"  {finding.Message}"));
        }

        if (count - findings.Count is > 0 and var more)
        {
            Say(Translate($"  and {more} more"));
        }
    }

    public int Conclude(AuditReport report)
    {
        Say(Translate($"Events: {report.Events}; streams: {report.Streams}."));
        if (report.Rows is { } rows)
        {
            Say(Translate($"Rows of read models: {rows}."));
        }

        if (report.Checkpointed is { } covered)
        {
            Say(Translate($"Events covered by the checkpoint: {covered}."));
        }

        if (report.IsGuarded == false)
        {
            Say(
                Translate(
                    "Warning: the database's guard against changing events has been lifted. "
                        + "The server's next start puts it back."
                )
            );
        }

        if (report.IsWhole)
        {
            Say(Translate("WHOLE"));
            return ExitCodes.Success;
        }

        Say(Translate($"BROKEN. Findings: {report.FindingCount}."));
        List(report.Findings, report.FindingCount);
        return ExitCodes.Failed;
    }
}
