namespace SpringQms.Quality.Lots;

/// <summary>Withdraws a wrong inspection. A release that rested on it lapses, and shipments come into doubt.</summary>
/// <param name="EntryVersion">The inspection's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawInspection(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Reporting;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history.Lot, context.Actor));

    internal EventsOrFaults Decide(Lot lot, Actor actor)
    {
        var wrong = lot.StandingInspections.FirstOrDefault(inspection => inspection.Stamp.Version == EntryVersion);
        var notFound = InspectionRule.NotFound(EntryVersion);
        return WithdrawalRule.Decide(
            new InspectionWithdrawn(EntryVersion, Reason),
            Reason,
            wrong?.Stamp,
            notFound,
            actor
        );
    }
}
