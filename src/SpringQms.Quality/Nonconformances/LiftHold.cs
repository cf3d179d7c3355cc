using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Agrees that a report's springs are dealt with, so that its open actions no longer hold the lot.</summary>
/// <param name="Reason">Why the lot need not wait for them.</param>
/// <param name="Version">If given, the command is refused unless the report is still at this version.</param>
public sealed record LiftHold(string Number, string Reason, int? Version = null) : ReportCommand(Number, Version)
{
    /// <summary>If given, the command is refused unless the report is still at this version.</summary>
    public new int? Version
    {
        // Release 0.2.0 declared the property on this type, so it stays declared here.
        get => base.Version;
        init => base.Version = value;
    }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;

    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, Decide);

    internal EventsOrFaults Decide(Nonconformance report, LotHistory? history)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(ReportClosingRule.ObstaclesToLifting(report, history?.Lot));
        faults.AddRange(faults.Count == 0 ? ReportSpringsRule.Obstacles(report.Dispositions, history) : []);
        return faults.OrElse(new SpringsSettled(Reason));
    }
}
