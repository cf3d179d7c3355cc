using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Gauges;

/// <summary>The day and the due date of a calibration or of a check of equipment, as they are entered.</summary>
internal sealed record CheckDates(DateOnly On, bool Passed, DateOnly? Due, PlantCalendar Calendar)
{
    /// <summary>A failed check has no due date.</summary>
    public DateOnly? DueOn => Passed ? Due : null;

    public DateTimeOffset? DayBegan => HasZone ? Calendar.Plant.StartOf(On) : null;

    public DateTimeOffset? DueDayEnds =>
        HasZone && DueOn is { } due && due < DateOnly.MaxValue ? Calendar.Plant.StartOf(due.AddDays(1)) : null;

    private bool HasZone => Calendar.Plant.TimeZone is not null;

    public void Validate(FaultList faults)
    {
        if (Calendar.IsInFuture(On))
        {
            faults.Add(InputCodes.OutOfRange, "on", Translate("must not be in the future"));
        }

        if (Passed && !(Due >= On))
        {
            var cause = Translate(
                "a passed calibration or check needs a due date, which must not be before the day when it " + "was done"
            );
            faults.Add(InputCodes.Required, "dueOn", cause);
        }
    }
}
