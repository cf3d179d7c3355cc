using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Completes a corrective action. For its owner or an APPROVER.</summary>
/// <param name="Action">Its number within the report.</param>
/// <param name="Result">What was done.</param>
public sealed record CompleteAction(string Number, int Action, string Result) : ReportCommand(Number)
{
    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, CommandContext request)
    {
        request.Faults.Reason(Result, "result");
        if (report.Actions.ElementAtOrDefault(Action - 1) is not { Completion: null, Assignment.Owner: var owner })
        {
            request.Faults.Add(RuleCodes.NotFound, "action", Translate($"the report has no open action {Action}"));
        }
        else if (owner != request.Actor.Name && request.Actor.Lacks([Role.Approver]) is { } forbidden)
        {
            request.Faults.Add(forbidden);
        }

        return Task.FromResult<ReportEntry>(new ActionCompleted(Action, Result));
    }
}
