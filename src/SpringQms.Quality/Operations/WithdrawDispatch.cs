using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Operations;

/// <summary>Withdraws a wrong entry of springs sent to a subcontractor. They count as in the plant again.</summary>
/// <param name="EntryVersion">The entry's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawDispatch(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Recording;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history.Lot, context.Actor));

    internal EventsOrFaults Decide(Lot lot, Actor actor)
    {
        var wrong = lot.Dispatches?.FirstOrDefault(sent => sent.Stamp.Version == EntryVersion);
        var notFound = Refusals.NoSuchEntry(
            Translate($"entry {EntryVersion} is not a consignment of this lot to a subcontractor")
        );
        return WithdrawalRule.Decide(
            new DispatchWithdrawn(EntryVersion, Reason),
            Reason,
            wrong?.Stamp,
            notFound,
            actor
        );
    }
}
