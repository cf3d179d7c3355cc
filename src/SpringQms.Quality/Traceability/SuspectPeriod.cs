namespace SpringQms.Quality.Traceability;

/// <summary>A time in which the work of a gauge or of a piece of equipment cannot be trusted.</summary>
/// <param name="Source">The event that cast the doubt, such as a failed calibration.</param>
internal readonly record struct SuspectPeriod(DateTimeOffset From, DateTimeOffset Until, Stamp Source)
{
    public bool IsEmpty => Until <= From;

    public bool Includes(DateTimeOffset moment) => From <= moment && moment < Until;

    /// <summary>What is left of it before and after another stretch of time.</summary>
    public IEnumerable<SuspectPeriod> Without(DateTimeOffset start, DateTimeOffset end)
    {
        if (end <= start || end <= From || Until <= start)
        {
            return [this];
        }

        SuspectPeriod[] sides = [this with { Until = start }, this with { From = end }];
        return sides.Where(side => !side.IsEmpty);
    }
}
