namespace SpringQms.Quality.Store;

/// <summary>
/// An event that changes nothing which a form shows for editing, such as the note of a lot or a new token.
/// </summary>
internal interface IOutdatesNoForm;

/// <summary>
/// Nobody overwrites what they have not seen: a command that names the version which its user saw is refused if the
/// record has changed since.
/// </summary>
internal static class VersionRule
{
    /// <summary>The same decision, or a refusal if the record has changed since the user saw it.</summary>
    public static EventsOrFaults UnlessChanged(
        this EventsOrFaults decided,
        IReadOnlyList<Entry> history,
        int? seenVersion
    )
    {
        // A refusal lists the wrong input first, then the conflict, then the rules that the conflict may explain.
        var wrongInput = decided.Faults.TakeWhile(fault => fault.Field is not null).ToList();
        var brokenRules = decided.Faults.Skip(wrongInput.Count);
        FaultList faults = [.. wrongInput, .. Conflicts(history, seenVersion), .. brokenRules];
        return faults.OrElse(decided.Events);
    }

    /// <param name="history">All the events of the record's stream.</param>
    public static IReadOnlyList<Fault> Conflicts(IReadOnlyList<Entry> history, int? seenVersion)
    {
        if (seenVersion is not { } seen)
        {
            return [];
        }

        if (seen < 0 || seen > history.Count)
        {
            return [Stale(Translate($"the record has no version {seen}; open it again"))];
        }

        var changes = history.Where(entry => entry.Stamp.Version > seen && entry is not IOutdatesNoForm);
        return changes.Any() ? [ChangedSince(seen, history.Count)] : [];
    }

    public static Fault ChangedSince(int seen, int current) =>
        Stale(
            Translate(
                $"the record has changed since you read it at version {seen}; "
                    + $"look at what changed up to version {current}, and send your entry again"
            )
        );

    private static Fault Stale(Text cause) => new(RuleCodes.StaleVersion, "version", cause);
}
