namespace SpringQms.Quality.Store;

public static class Days
{
    [Obsolete("This is the day in UTC. Use PlantDetails.DayOf for the day of the plant.")]
    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);
}
