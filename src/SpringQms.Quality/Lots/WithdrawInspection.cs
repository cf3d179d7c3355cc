namespace SpringQms.Quality.Lots;

/// <summary>Withdraws a wrong inspection. A release that rested on it lapses, and shipments come into doubt.</summary>
/// <param name="EntryVersion">The inspection's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawInspection(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Reporting;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history, context.Actor));

    internal EventsOrFaults Decide(LotHistory history, Actor actor)
    {
        var wrong = InspectionRule.AsItStands(history, EntryVersion);
        if (
            wrong is not null
            && PermitRule.FreedWithoutSecondPerson(wrong, right: null, actor).ToList() is [var refusal]
        )
        {
            return refusal;
        }

        var withdrawal = new InspectionWithdrawn(EntryVersion, Reason);
        return WithdrawalRule.Decide(withdrawal, Reason, wrong?.Stamp, InspectionRule.NotFound(EntryVersion), actor);
    }
}
