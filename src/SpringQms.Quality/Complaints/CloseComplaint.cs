namespace SpringQms.Quality.Complaints;

/// <summary>
/// Closes a complaint. It is resolved only when every step of the 8D has its evidence. With any other outcome, those of
/// its reports that are undecided, and that someone else raised, are closed as recording errors.
/// </summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Outcome">How it ends.</param>
/// <param name="Reason">Why. It is printed in the 8D report.</param>
public sealed record CloseComplaint(string Number, ComplaintOutcome Outcome, string Reason) : ComplaintCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;

    internal override Task<Result<Complaint>> HandleAsync(CommandContext context) =>
        context.WriteAndHoldAsync(this, Decide);

    internal EventsOrFaults Decide(ComplaintFile file)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(Outcome == ComplaintOutcome.Resolved ? ComplaintClosingRule.Obstacles(file) : []);
        return faults.OrElse(new ComplaintClosed(Outcome, Reason));
    }
}
