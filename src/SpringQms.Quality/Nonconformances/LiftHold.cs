using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Agrees that a report's springs are dealt with, so that its open actions no longer hold the lot.</summary>
/// <param name="Reason">Why the lot need not wait for them.</param>
/// <param name="Version">If given, the command is refused unless the report is still at this version.</param>
public sealed record LiftHold(string Number, string Reason, int? Version = null) : ReportCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, CommandContext request)
    {
        request.Faults.Reason(Reason);
        request.Faults.AddRange(Refusals.Stale(Version, report.Updated));
        request.Faults.AddRange(ReportClosingRule.ObstaclesToLifting(report, lot?.Lot));
        return Task.FromResult<ReportEntry>(new SpringsSettled(Reason));
    }

    internal override Task FollowAsync(Nonconformance report, LotWriter? lot, CommandContext request) =>
        lot!.AppendAsync(ReportClosingRule.EffectOn(lot.Lot, report), request.Author);
}
