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
            return
            [
                new(
                    RuleCodes.NotFound,
                    "entryVersion",
                    Translate($"{EntryVersion} is not a standing operation of this lot")
                ),
            ];
        }

        // A recall from its charge must still find springs that have left.
        if (lot.Shipments?.Any(shipment => shipment.Stamp.Version > EntryVersion) == true)
        {
            return
            [
                new(
                    RuleCodes.OutOfOrder,
                    null,
                    Translate("Springs were shipped on this record, so it stays; raise a report.")
                ),
            ];
        }

        return lot.Status == LotStatus.Released
            ?
            [
                new(
                    RuleCodes.OutOfOrder,
                    null,
                    Translate("The release rests on this record; raise a report to hold the lot first.")
                ),
            ]
            : Refusals.AnothersEntry(wrong.Stamp, actor);
    }
}
