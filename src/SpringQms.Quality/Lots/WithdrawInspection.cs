namespace SpringQms.Quality.Lots;

/// <summary>Withdraws a wrong inspection. A release that rested on it lapses, and shipments come into doubt.</summary>
/// <param name="EntryVersion">The inspection's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawInspection(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history.Lot, context.Actor));

    internal EventsOrFaults Decide(Lot lot, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(
            lot.StandingInspections.FirstOrDefault(one => one.Stamp.Version == EntryVersion) is { } wrong
                ? Refusals.AnothersEntry(wrong.Stamp, actor)
                : [InspectionRule.NotFound(EntryVersion)]
        );
        return faults.OrElse(new InspectionWithdrawn(EntryVersion, Reason));
    }
}
