using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Operations;

/// <summary>
/// Says that springs go without an operation. It raises a report, on which an approver may grant a concession.
/// </summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Reason">Why.</param>
public sealed record SkipOperation(int Operation, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Making;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history.Evidence));

    internal EventsOrFaults Decide(LotEvidence evidence)
    {
        var lot = evidence.Lot;
        var found = OperationRule.Find(lot, Operation);
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange([.. LotChangeRule.EmptyStock(lot), .. found.Faults]);
        if (found.Value is not { } operation || faults.Count > 0)
        {
            return faults;
        }

        var remaining = evidence.Operations.First(one => one.Operation.Number == Operation).Remaining;
        if (remaining == 0)
        {
            return Refusals.OutOfOrder(Translate($"All the springs have had {operation.Name}."));
        }

        return new OperationsSkipped([Operation], Reason) { Quantity = Math.Min(remaining, lot.InStock) };
    }
}
