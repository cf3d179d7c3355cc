namespace SpringQms.Quality.WireLots;

/// <summary>Rejects a wire lot. Its lots are held, their shipments come into doubt, and no lot opens on it.</summary>
/// <param name="Reason">Why.</param>
public sealed record RejectWire(string Reason) : WireCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;

    internal static Fault AlreadyRejected(WireLot wire) =>
        Refusals.OutOfOrder(Translate($"Wire lot {wire.Number} is already rejected."));

    internal override Task<Result<WireLot>> HandleAsync(CommandContext context) =>
        context.WriteToWireAsync(this, Decide);

    internal EventsOrFaults Decide(WireLot wire)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (wire.Status == WireStatus.Rejected)
        {
            faults.Add(AlreadyRejected(wire));
        }

        return faults.OrElse(new WireRejected(Reason));
    }
}
