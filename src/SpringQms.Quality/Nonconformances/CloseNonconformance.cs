using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Closes a report whose quantities add up and whose actions are completed, and lifts its hold.</summary>
/// <param name="Decision">
/// What is done about it, with all its springs. It is left out if they have been disposed of by quantity.
/// </param>
/// <param name="Reason">Why.</param>
public sealed record CloseNonconformance(string Number, Decision? Decision, string Reason) : ReportCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, CommandContext request)
    {
        request.Faults.Reason(Reason);
        request.Faults.AddRange(ReportClosingRule.Obstacles(report, lot?.Lot, Decision, request.Actor));
        return Task.FromResult<ReportEntry>(new ReportClosed(Decision, Reason));
    }

    internal override async Task FollowAsync(Nonconformance report, LotWriter? lot, CommandContext request)
    {
        var part = await PartEnd.OpenAsync(request.Work, report.PartId);
        part.Append(new NonconformanceClosed(report.Number, Decision, Reason), request.Author);
        if (lot is not null && report.Settlement is null)
        {
            await lot.AppendAsync(ReportClosingRule.EffectOn(lot.Lot, report), request.Author);
        }
    }
}
