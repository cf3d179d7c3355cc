using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Closes a report whose quantities add up and whose actions are completed, and lifts its hold.</summary>
/// <param name="Decision">
/// What is done about it, with all its springs. It is left out if they have been disposed of by quantity.
/// </param>
/// <param name="Reason">Why.</param>
public sealed record CloseNonconformance(string Number, Decision? Decision, string Reason) : ReportCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;

    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, (report, history) => Decide(report, history, context.Actor));

    internal EventsOrFaults Decide(Nonconformance report, LotHistory? history, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(ReportClosingRule.Obstacles(report, history?.Lot, Decision, actor));
        var closed = new ReportClosed(Decision, Reason);
        if (faults.Count > 0 || history is null || report.Settlement is not null)
        {
            return faults.OrElse(closed);
        }

        if (report.Disposal is { } disposal)
        {
            faults.AddRange(ReportSpringsRule.Obstacles(disposal.Dispositions, history));
            return faults.OrElse(closed);
        }

        var springs = ReportSpringsRule.StillCovered(report, history);
        Disposition[] forAll = springs > 0 ? [new(Decision!.Value, springs)] : [];
        faults.AddRange(ReportSpringsRule.Obstacles(forAll, history));
        var recounted = new SpringsDisposed(springs, forAll, history.Lot.Updated.Version);
        return springs == report.Quantity ? faults.OrElse(closed) : faults.OrElse(recounted, closed);
    }
}
