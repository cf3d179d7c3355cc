namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// Withdraws the latest step of a corrective action: its check, or else its completion, or else the action itself. On
/// a closed report only a check is withdrawn.
/// </summary>
/// <param name="Action">Its number within the report.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawAction(string Number, int Action, string Reason) : ReportCommand(Number)
{
    public static Entry LatestStepOf(CorrectiveAction action) =>
        action.Verification ?? (Entry?)action.Completion ?? action.Assignment;

    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, (report, _) => Decide(report, context.Actor), evenIfClosed: true);

    internal EventsOrFaults Decide(Nonconformance report, Actor actor)
    {
        var isOfCheck = report.Actions.Numbered(Action)?.Verification is not null;
        FaultList closed = isOfCheck ? [] : [.. ReportChangeRule.Obstacles(report)];
        return closed.Count > 0 ? closed : ActionRule.Withdraw(report.Actions, Action, Reason, actor);
    }
}
