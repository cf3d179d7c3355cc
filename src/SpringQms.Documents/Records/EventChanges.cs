using Marten;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Records;

/// <summary>A value that an event changed.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Before">What it was; null if there was none.</param>
/// <param name="After">What it became; null if there is none any more.</param>
public sealed record ChangedValue(Text Name, Text? Before, Text? After);

/// <summary>
/// Many events state all of a record's values anew, and not what they changed. That is found by comparing such an event
/// with the one that it replaces.
/// </summary>
public static class EventChanges
{
    /// <summary>What each of these events changed, by its stamp, in at most one query.</summary>
    public static async Task<ILookup<Stamp, ChangedValue>> OfAsync(
        IDocumentStore store,
        IEnumerable<Entry> entries,
        CancellationToken cancellation
    )
    {
        var restating = entries
            .Where(entry => Restatements.For(entry) is not null)
            .DistinctBy(one => one.Stamp)
            .ToList();
        string[] streams = [.. restating.Select(entry => entry.Stamp.Stream).Distinct()];
        var found = streams is []
            ? null
            : await store.EntriesNamedAsync(streams, Restatements.StoredNames, cancellation);

        // If an earlier event is damaged, nothing is compared, so that the trail can still be read.
        var history = found?.Value?.ConvertAll(one => one.Event);
        return restating
            .SelectMany(entry => history is null ? [] : Of(entry, history), (entry, change) => (entry.Stamp, change))
            .ToLookup(one => one.Stamp, one => one.change);
    }

    /// <summary>What one event changed.</summary>
    /// <param name="history">Events in order, among them the earlier ones of its stream.</param>
    public static IEnumerable<ChangedValue> Of(Entry entry, IEnumerable<Entry> history)
    {
        if (Restatements.For(entry) is not { } kind)
        {
            return [];
        }

        var replaced = history.LastOrDefault(earlier =>
            earlier.Stamp.Stream == entry.Stamp.Stream
            && earlier.Stamp.Version < entry.Stamp.Version
            && Restatements.For(earlier) == kind
            && Restatements.TrialOf(earlier) == Restatements.TrialOf(entry)
        );
        var before = replaced is null ? kind.Initial : kind.ValuesIn(replaced);
        return before is null ? [] : Between([.. before], [.. kind.ValuesIn(entry)]);
    }

    private static IEnumerable<ChangedValue> Between(List<StatedValue> before, List<StatedValue> after) =>
        from value in after.UnionBy(before, one => one.Key)
        let was = before.Find(one => one.Key == value.Key)?.Value
        let now = after.Find(one => one.Key == value.Key)?.Value
        where was != now
        select new ChangedValue(value.Name, was, now);
}
