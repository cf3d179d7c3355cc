using SpringQms.Quality.Gauges;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Equipment;

/// <summary>
/// Records a check of a piece of equipment. A failed one puts in doubt all work on it from the last good check of that
/// name until the next good one.
/// </summary>
/// <param name="Name">The equipment's name.</param>
/// <param name="Check">The name of one of the checks that fall due on it.</param>
/// <param name="On">The day of the check.</param>
/// <param name="Passed">Whether the equipment was found fit.</param>
/// <param name="DueOn">The last day for the next such check; required if this one passed.</param>
/// <param name="Note">The protocol's number, or what was found.</param>
public sealed record RecordEquipmentCheck(
    string Name,
    string Check,
    DateOnly On,
    bool Passed,
    DateOnly? DueOn = null,
    string? Note = null
) : StreamCommand<EquipmentItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override async Task<Result<EquipmentItem>> HandleAsync(CommandContext context)
    {
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToAsync<EquipmentItem>(EquipmentItem.IdOf(Name), Version, item =>
            Decide(item, calendar)
        );
    }

    internal EventsOrFaults Decide(EquipmentItem? item, PlantCalendar calendar)
    {
        var faults = new FaultList();
        var dates = new CheckDates(On, Passed, DueOn, calendar);
        dates.Validate(faults);
        faults.Reason(Note, "note", required: false);
        if (item is null)
        {
            faults.Add(EquipmentItem.NotFound(Name));
            return faults;
        }

        // A failure under a mistyped name could never be answered by a pass under the right one.
        if ((item.Details.FindCheck(Check) ?? item.LastCheck(Check)?.Check) is not { } check)
        {
            var cause = Translate(
                $"{item.Name} has no check \"{FaultList.Quote(Check)}\"; add it to the equipment's checks first"
            );
            faults.Add(RuleCodes.NotFound, "check", cause);
            return faults;
        }

        var done = new EquipmentChecked(item.Name, check, On, Passed, dates.DueOn, Note)
        {
            DayBegan = dates.DayBegan,
            DueDayEnds = dates.DueDayEnds,
        };
        return faults.OrElse(done);
    }
}
