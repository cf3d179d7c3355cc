namespace SpringQms.Quality.Complaints;

/// <summary>Opens a closed complaint again. The lots that its closure freed are held again.</summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Reason">Why.</param>
public sealed record ReopenComplaint(string Number, string Reason) : ComplaintCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;

    internal override Task<Result<Complaint>> HandleAsync(CommandContext context) =>
        context.WriteAndHoldAsync(this, file => Decide(file.Complaint), evenIfClosed: true);

    internal EventsOrFaults Decide(Complaint complaint)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (complaint.Closure is null)
        {
            faults.Add(Refusals.OutOfOrder(Translate($"Complaint {complaint.Number} is open already.")));
        }

        return faults.OrElse(new ComplaintReopened(Reason));
    }
}
