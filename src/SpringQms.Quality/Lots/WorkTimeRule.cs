namespace SpringQms.Quality.Lots;

/// <summary>
/// Work that is entered late is dated neither in the future nor before the lot can have had its springs.
/// </summary>
internal static class WorkTimeRule
{
    // The clock of a tablet may run ahead of the server's.
    private static readonly TimeSpan ClockLeeway = TimeSpan.FromMinutes(5);

    public static IEnumerable<Fault> Obstacles(string field, DateTimeOffset? stated, Lot lot, DateTimeOffset now)
    {
        if (lot.SplitFrom is { } origin && stated <= lot.EarliestWork)
        {
            var cause = Translate($"this time is before the lot was split off; record this work on lot {origin.Lot}");
            yield return new(InputCodes.OutOfRange, field, cause);
        }
        else if (stated > now + ClockLeeway || stated < lot.EarliestWork)
        {
            var cause = Translate("must not be in the future, nor over a week before the lot was opened");
            yield return new(InputCodes.OutOfRange, field, cause);
        }
    }
}
