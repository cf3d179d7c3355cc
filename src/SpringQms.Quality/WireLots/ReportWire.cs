namespace SpringQms.Quality.WireLots;

/// <summary>
/// Raises a report on a wire lot. The wire is quarantined and its lots are held, until an approver accepts or rejects
/// it.
/// </summary>
/// <param name="Description">What was found.</param>
public sealed record ReportWire(string Description) : WireCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override Task<Result<WireLot>> HandleAsync(CommandContext context) =>
        context.WriteToWireAsync(this, Decide);

    internal EventsOrFaults Decide(WireLot wire)
    {
        var faults = new FaultList();
        faults.Reason(Description, "description");
        if (wire.Status == WireStatus.Rejected)
        {
            faults.Add(RejectWire.AlreadyRejected(wire));
        }

        return faults.OrElse(new WireReported(Description, []));
    }
}
