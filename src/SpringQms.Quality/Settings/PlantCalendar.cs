namespace SpringQms.Quality.Settings;

/// <summary>The days of the plant's time zone, as they stand at the moment of a command.</summary>
internal sealed record PlantCalendar(PlantDetails Plant, DateTimeOffset Now)
{
    // A program may count days in another zone than the plant, and a plant may not have set its zone yet.
    private const int LeewayDays = 1;

    public DateOnly Today => Plant.DayOf(Now);

    public bool IsInFuture(DateOnly day) => day > Today.AddDays(LeewayDays);

    public bool IsInPast(DateOnly day) => IsBefore(day, Now);

    public bool IsBefore(DateOnly day, DateTimeOffset moment) => day < Plant.DayOf(moment).AddDays(-LeewayDays);
}
