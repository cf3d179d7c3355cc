using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Operations;

/// <summary>Sends springs to a subcontractor for an operation of the lot's route.</summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Subcontractor">To whom. A recall finds their work under this name, as it does a machine's.</param>
/// <param name="Quantity">How many; unless stated, all that are waiting for the operation.</param>
/// <param name="Document">The number of the delivery note.</param>
public sealed record SendToSubcontractor(
    int Operation,
    string Subcontractor,
    int? Quantity = null,
    string? Document = null
) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Making;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) => context.WriteToLotAsync(this, Decide);

    internal EventsOrFaults Decide(LotHistory history)
    {
        var faults = new FaultList();
        Identifier.Validate("subcontractor", Subcontractor, faults);
        faults.Name("document", Document);
        faults.AddRange(OperationRule.Find(history.Lot, Operation).Faults);

        var atHand = history.Stock.Where(portion => portion.Custody != Custody.Subcontractor).ToList();
        var springs = Quantity ?? OperationQueue.FirstInTurn(Operation, atHand);
        faults.AddRange(LedgerRule.Beyond(atHand.Springs(), springs, history));
        return faults.OrElse(new SentToSubcontractor(Operation, Subcontractor.Trim(), springs, Document?.Trim()));
    }
}
