using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Operations;

/// <summary>Withdraws a wrong record of an operation from a lot that is not released.</summary>
/// <param name="EntryVersion">The record's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawOperation(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [.. Roles.Making, Role.Approver];

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, lot => Decide(lot, context.Actor));

    internal EventsOrFaults Decide(Lot lot, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(Obstacles(lot, actor));
        return faults.OrElse(new OperationWithdrawn(EntryVersion, Reason));
    }

    private IEnumerable<Fault> Obstacles(Lot lot, Actor actor)
    {
        if (lot.Operations?.FirstOrDefault(record => record.Stamp.Version == EntryVersion) is not { } wrong)
        {
            return [Refusals.NoSuchEntry(Translate($"{EntryVersion} is not a standing operation of this lot"))];
        }

        // The record stays, so that a recall from its furnace charge still finds the shipped springs.
        if (lot.HasShippedSince(EntryVersion))
        {
            var cause = Translate("Springs were shipped on this record, so it stays; raise a report.");
            return [Refusals.OutOfOrder(cause)];
        }
        if (lot.Status == LotStatus.Released)
        {
            var cause = Translate("The release rests on this record; raise a report to hold the lot first.");
            return [Refusals.OutOfOrder(cause)];
        }
        return Refusals.AnothersEntry(wrong.Stamp, actor);
    }
}
