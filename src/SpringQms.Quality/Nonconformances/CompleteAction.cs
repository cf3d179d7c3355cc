namespace SpringQms.Quality.Nonconformances;

/// <summary>Completes a corrective action. For its owner, an APPROVER or a QUALITY_MANAGER.</summary>
/// <param name="Action">Its number within the report.</param>
/// <param name="Result">What was done.</param>
public sealed record CompleteAction(string Number, int Action, string Result) : ReportCommand(Number)
{
    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, (report, _) => Decide(report, context.Actor));

    internal EventsOrFaults Decide(Nonconformance report, Actor actor) =>
        ActionRule.Complete(report.Actions, new(Action, Result), actor);
}
