using SpringQms.Quality.Lots;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.FirstDay;

/// <summary>
/// Corrects how far a lot had got when it was carried over. A later operation, stage or day takes an APPROVER or a
/// QUALITY_MANAGER other than whoever made the standing statement.
/// </summary>
/// <param name="Work">The whole statement, as it should be.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record CorrectEarlierWork(EarlierWork Work, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToLotAsync(this, history => Decide(history, context.Actor, calendar));
    }

    internal EventsOrFaults Decide(LotHistory history, Actor actor, PlantCalendar calendar)
    {
        if (EarlierWorkStatement.In(history.Entries) is not { } standing)
        {
            return Refusals.OutOfOrder(
                Translate($"Lot {history.Lot.Number} was not carried over, so it has no earlier work to correct.")
            );
        }

        var faults = EarlierWorkRule.Faults(Work, history.Lot, calendar);
        faults.Reason(Reason);
        if (Work == standing.Work)
        {
            faults.AddRange(new ChangeList().NothingChanged());
        }

        var isSecondPerson = actor.HasAny(Roles.Deciding) && actor.Name != standing.Stated.By;
        if (EarlierWorkRule.ClaimsMore(Work, standing.Work) && !isSecondPerson)
        {
            var cause = Translate(
                $"This correction names a later operation, stage or day than was first entered. Ask an "
                    + $"approver or a quality manager other than {standing.Stated.By} to make it."
            );
            faults.Refuse(RuleCodes.OwnWork, cause);
        }

        return faults.Count > 0
            ? faults
            : new EarlierWorkCorrected(Work, calendar.Plant.StartOf(Work.On), standing.Work, Reason);
    }
}
