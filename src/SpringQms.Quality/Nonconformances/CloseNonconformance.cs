using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Closes a report whose quantities add up and whose actions are completed, and lifts its hold.</summary>
/// <param name="Decision">
/// What is done about it, with all its springs. It is left out if they have been disposed of by quantity.
/// </param>
/// <param name="Reason">Why.</param>
public sealed record CloseNonconformance(string Number, Decision? Decision, string Reason) : ReportCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, (report, lot) => Decide(report, lot, context.Actor));

    internal EventsOrFaults Decide(Nonconformance report, Lot? lot, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(ReportClosingRule.Obstacles(report, lot, Decision, actor));
        return faults.OrElse(new ReportClosed(Decision, Reason));
    }
}
