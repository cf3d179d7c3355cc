using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Gauges;

/// <summary>
/// Records a calibration. A failed one stops the gauge and voids all that it measured since its last good one: it holds
/// those lots, and lists their shipped springs for a decision.
/// </summary>
/// <param name="Number">The gauge's number.</param>
/// <param name="On">The day of the calibration, which may be before that of one already recorded.</param>
/// <param name="Passed">Whether it was found true.</param>
/// <param name="DueOn">The last day on which it may measure; required if it passed.</param>
/// <param name="Note">The certificate's number, or what was found.</param>
public sealed record RecordCalibration(
    string Number,
    DateOnly On,
    bool Passed,
    DateOnly? DueOn = null,
    string? Note = null
) : StreamCommand<Gauge>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override async Task<Result<Gauge>> HandleAsync(CommandContext context)
    {
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToAsync<Gauge>(Gauge.IdOf(Number), Version, gauge => Decide(gauge, calendar));
    }

    internal EventsOrFaults Decide(Gauge? gauge, PlantCalendar calendar)
    {
        var faults = new FaultList();
        faults.Reason(Note, "note", required: false);
        if (gauge is null)
        {
            faults.Add(Gauge.NotFound("number", Number));
        }

        var dates = new CheckDates(On, Passed, DueOn, calendar);
        dates.Validate(faults);
        var calibrated = new GaugeCalibrated(On, Passed, dates.DueOn, Note)
        {
            DayBegan = dates.DayBegan,
            DueDayEnds = dates.DueDayEnds,
        };
        return faults.OrElse(calibrated);
    }
}
