using SpringQms.Calculations.Results;

namespace SpringQms.Quality.WireLots;

/// <summary>
/// An entry that makes a check fail raises a report on the wire. One that only leaves something unproven sends accepted
/// wire back into quarantine. No entry closes a report, so a correction that removes a failure takes an approver too.
/// </summary>
internal static class WireDoubtRule
{
    public static EventsOrFaults WithConsequences(WireLot? before, params IReadOnlyList<Entry> entries)
    {
        var after = entries.Aggregate(before, WireLot.Fold)!;
        var news = after.Checks.Where(check => check.Outcome != Outcome.Pass).ToList();

        // One at a time, so that a second sample which fails in the same way as the first is still news.
        foreach (var known in before?.Checks ?? [])
        {
            news.Remove(known);
        }

        var failures = news.FindAll(check => check.Outcome == Outcome.Fail);
        if (failures is [_, ..])
        {
            return new([.. entries, new WireReported(null, [.. failures.Select(check => check.Finding)])], []);
        }

        if (news is [_, ..] && after.Status == WireStatus.Accepted)
        {
            return new([.. entries, new WireAcceptanceLapsed([.. news.Select(check => check.Finding)])], []);
        }

        return new(entries, []);
    }
}
