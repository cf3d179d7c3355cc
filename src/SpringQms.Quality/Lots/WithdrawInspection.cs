namespace SpringQms.Quality.Lots;

/// <summary>Withdraws a wrong inspection of a lot that is not released.</summary>
/// <param name="EntryVersion">The inspection's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawInspection(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, lot => Decide(lot, context.Actor));

    internal EventsOrFaults Decide(Lot lot, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(Obstacles(lot, actor));
        return faults.OrElse(new InspectionWithdrawn(EntryVersion, Reason));
    }

    private IEnumerable<Fault> Obstacles(Lot lot, Actor actor)
    {
        if (lot.StandingInspections.FirstOrDefault(one => one.Stamp.Version == EntryVersion) is not { } wrong)
        {
            return [Refusals.NoSuchEntry(Translate($"{EntryVersion} is not a standing inspection of this lot"))];
        }
        if (lot.HasShippedSince(EntryVersion) && lot.OpenReports is [])
        {
            return [Refusals.OutOfOrder(Translate("Springs were shipped on this inspection; raise a report first."))];
        }
        if (lot.Status == LotStatus.Released)
        {
            var cause = Translate("The release rests on this inspection; raise a report to hold the lot first.");
            return [Refusals.OutOfOrder(cause)];
        }
        return Refusals.AnothersEntry(wrong.Stamp, actor);
    }
}
