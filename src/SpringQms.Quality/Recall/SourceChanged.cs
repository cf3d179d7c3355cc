using SpringQms.Quality.Traceability;
using Wolverine.Attributes;

namespace SpringQms.Quality.Recall;

/// <summary>
/// The Wolverine message that asks for a review of every lot with a trace key, after something was found about a wire
/// lot, a gauge, equipment or a charge. It may wait in the outbox across an upgrade, so its name never changes.
/// </summary>
/// <param name="Cause">The stamp of the event that found it.</param>
/// <param name="After">The id of the last lot that has been reviewed; null at the start.</param>
[MessageIdentity(Name)]
internal sealed record SourceChanged(string TraceKey, Stamp Cause, string? After = null)
{
    public const string Name = "source-changed";

    /// <summary>A queue of its own, so that a long review delays no calculation.</summary>
    public const string Queue = "reviews";

    public static IEnumerable<SourceChanged> In(IEnumerable<Entry> appended) =>
        appended
            .Select(entry => (entry as IReachesLots)?.TraceKey is { } key ? new SourceChanged(key, entry.Stamp) : null)
            .OfType<SourceChanged>()
            .Reverse()
            .DistinctBy(message => message.TraceKey);
}
