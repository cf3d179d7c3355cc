using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Shipping;

/// <summary>
/// Withdraws a wrongly entered return. Its springs count as shipped again, and its report stays open.
/// </summary>
/// <param name="EntryVersion">The return's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawReturn(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history, context.Actor));

    internal EventsOrFaults Decide(LotHistory history, Actor actor)
    {
        var wrong = history.Lot.Returns?.FirstOrDefault(returned => returned.Stamp.Version == EntryVersion);
        var notFound = Refusals.NoSuchEntry(Translate($"entry {EntryVersion} is not a customer return of this lot"));
        var unscrapped = wrong is null ? null : ScrappedOf(wrong, history.Own);
        var withdrawal = new ReturnWithdrawn(EntryVersion, Reason) { Unscrapped = unscrapped };
        return WithdrawalRule.Decide(withdrawal, Reason, wrong?.Stamp, notFound, actor);
    }

    private static UnscrappedSprings? ScrappedOf(SpringsReturned returned, LotStream lot)
    {
        var report = lot.Holds.FirstOrDefault(hold =>
            hold.Number == returned.Report || hold.Source == returned.Stamp.Address
        );
        var springs = report?.Lifted is null ? 0 : Math.Min(returned.Quantity, lot.RemovedFor(report));
        return springs > 0 ? new(report!.Number, springs) : null;
    }
}
