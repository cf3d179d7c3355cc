namespace SpringQms.Quality.WireLots;

/// <summary>
/// Withdraws a receipt or a measurement that was entered on the wrong wire lot. A report that it raised stays open.
/// </summary>
/// <param name="EntryVersion">Its version in the wire lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawWireEntry(int EntryVersion, string Reason) : WireCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override Task<Result<WireLot>> HandleAsync(CommandContext context) =>
        context.WriteToWireAsync(this, wire => Decide(wire, context.Actor));

    internal EventsOrFaults Decide(WireLot wire, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var wrong = wire.Received?.Version == EntryVersion ? wire.Received : wire.MeasurementAt(EntryVersion)?.Stamp;
        if (wrong is null)
        {
            var cause = Translate($"entry {EntryVersion} is neither the receipt nor a measurement of this wire lot");
            faults.Add(Refusals.NoSuchEntry(cause));
        }
        else
        {
            faults.AddRange(Refusals.AnothersEntry(wrong, actor));
        }

        var withdrawn = new WireEntryWithdrawn(EntryVersion, Reason);
        return faults.Count > 0 ? faults : WireDoubtRule.WithConsequences(wire, withdrawn);
    }
}
