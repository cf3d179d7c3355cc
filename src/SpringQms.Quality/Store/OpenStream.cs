using Marten;

namespace SpringQms.Quality.Store;

/// <summary>
/// A stream that one transaction holds locked. <see cref="Append"/> is the only way an event is written.
/// </summary>
internal sealed class OpenStream(string key, List<Entry> entries, TimeProvider clock)
{
    private readonly List<Entry> appended = [];

    public string Key => key;

    /// <summary>
    /// The events that have been read or appended. Those of a stream opened at its end lack the start.
    /// </summary>
    public IReadOnlyList<Entry> Entries => entries;

    /// <summary>The events that this transaction is going to store.</summary>
    public IReadOnlyList<Entry> Appended => appended;

    public int Version => Last?.Version ?? 0;

    /// <summary>Whether <see cref="Entries"/> begins with the stream's first event.</summary>
    public bool IsWhole => entries.Count == Version;

    private Stamp? Last => entries.LastOrDefault()?.Stamp;

    /// <summary>Adds the events that were left unread when the stream was opened at its end.</summary>
    public void Complete(IEnumerable<Entry> stored) => entries.InsertRange(0, stored.Take(Version - entries.Count));

    /// <returns>The event with its stamp and its hash.</returns>
    public T Append<T>(T entry, Author author)
        where T : Entry
    {
        var now = DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

        // Time never runs backwards in a stream, even if the clock is set back: reading "as of" a moment depends on it.
        var at = Last?.At > now ? Last.At : now;
        var stamp = new Stamp(key, Version + 1, at, author.By, author.Cause)
        {
            JobTitle = author.JobTitle,
            Tablet = author.Tablet,
            RequestId = author.RequestId,
            File = author.File,
            IsDemo = author.IsDemo,
            PreviousHash = Last?.Hash,
        };
        var stamped = entry with { Stamp = stamp with { Hash = HashChain.HashOf(entry with { Stamp = stamp }) } };
        entries.Add(stamped);
        appended.Add(stamped);
        return stamped;
    }

    public void QueueIn(IDocumentSession session)
    {
        if (appended.Count == Version)
        {
            session.Events.StartStream(key, appended);
        }
        else
        {
            session.Events.Append(key, expectedVersion: Version, appended);
        }
    }
}
