namespace SpringQms.Quality.Store;

internal static class Writing
{
    /// <summary>
    /// Locks a stream, folds its events, asks <paramref name="decide"/>, and appends what that returns. The state is
    /// null for a stream that does not exist yet.
    /// </summary>
    /// <param name="seenVersion">The version that the user saw; null if the command names none.</param>
    /// <returns>The state with the new events, or the faults.</returns>
    public static async Task<Result<T>> WriteToAsync<T>(
        this CommandContext context,
        string key,
        int? seenVersion,
        Func<T?, EventsOrFaults> decide
    )
        where T : class, IFolded<T>
    {
        var stream = await context.Work.OpenAsync(key);
        var state = stream.Entries.Fold<T>();
        var decided = decide(state);

        // A record that is not found has no version to complain of.
        if (state is not null || !decided.IsRefused)
        {
            decided = decided.UnlessChanged(stream.Entries, seenVersion);
        }

        if (decided.IsRefused)
        {
            return new(decided.Faults);
        }

        foreach (var entry in decided.Events)
        {
            state = T.Fold(state, stream.Append(entry, context.Author));
        }

        return state!;
    }
}
