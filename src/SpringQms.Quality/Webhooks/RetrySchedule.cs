namespace SpringQms.Quality.Webhooks;

/// <summary>
/// Standard Webhooks asks for exponential backoff with jitter, over several days. The figures are our rule.
/// </summary>
internal static class RetrySchedule
{
    public const int MostAttempts = 84;

    public static TimeSpan LongestPause { get; } = TimeSpan.FromHours(1);

    /// <summary>The pause after so many attempts have failed; null when the change is given up.</summary>
    /// <param name="chance">A random number from 0 to 1, which adds up to a tenth.</param>
    public static TimeSpan? PauseAfter(int attempts, double chance)
    {
        var seconds = Math.Min(Math.Pow(2, attempts), LongestPause.TotalSeconds);
        return attempts < MostAttempts ? TimeSpan.FromSeconds(seconds * (1 + (chance / 10))) : null;
    }
}
