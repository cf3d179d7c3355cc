namespace SpringQms.Quality.Traceability;

/// <summary>A time in which the work of a gauge or of a piece of equipment cannot be trusted.</summary>
/// <param name="Source">The event that cast the doubt, such as a failed calibration.</param>
internal readonly record struct SuspectPeriod(DateTimeOffset From, DateTimeOffset Until, Stamp Source)
{
    public bool Includes(DateTimeOffset moment) => From <= moment && moment < Until;
}
