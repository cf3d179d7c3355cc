using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Operations;

/// <summary>
/// Withdraws a wrong record of an operation. A release that rested on it lapses, and shipments come into doubt.
/// </summary>
/// <param name="EntryVersion">The record's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawOperation(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Recording;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history.Lot, context.Actor));

    internal EventsOrFaults Decide(Lot lot, Actor actor)
    {
        var wrong = CorrectOperation.Find(lot, EntryVersion);
        var notFound = CorrectOperation.NotFound(EntryVersion);
        return WithdrawalRule.Decide(
            new OperationWithdrawn(EntryVersion, Reason),
            Reason,
            wrong?.Stamp,
            notFound,
            actor
        );
    }
}
