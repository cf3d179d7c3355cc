namespace SpringQms.Quality.Nonconformances;

/// <summary>Completes a corrective action. For its owner, an APPROVER or a QUALITY_MANAGER.</summary>
/// <param name="Action">Its number within the report.</param>
/// <param name="Result">What was done.</param>
public sealed record CompleteAction(string Number, int Action, string Result) : ReportCommand(Number)
{
    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, (report, _) => Decide(report, context.Actor));

    internal EventsOrFaults Decide(Nonconformance report, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Result, "result");
        if (report.Actions.ElementAtOrDefault(Action - 1) is not { Completion: null, Assignment.Owner: var owner })
        {
            faults.Add(RuleCodes.NotFound, "action", Translate($"the report has no open action {Action}"));
        }
        else if (owner != actor.Name && actor.Lacks(Roles.Deciding) is { } forbidden)
        {
            faults.Add(forbidden);
        }

        return faults.OrElse(new ActionCompleted(Action, Result));
    }
}
