namespace SpringQms.Quality.Store;

public static class Days
{
    /// <summary>Days are UTC's, so that replicas agree on when a gauge falls due.</summary>
    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);
}
