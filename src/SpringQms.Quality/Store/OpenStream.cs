using Marten;

namespace SpringQms.Quality.Store;

/// <summary>
/// A stream that one transaction holds locked. <see cref="Append"/> is the only way an event is written.
/// </summary>
internal sealed class OpenStream(string key, List<Entry> entries, TimeProvider clock)
{
    private int appended;

    public string Key => key;

    /// <summary>How many of its first events have not been read.</summary>
    public int Unread { get; private set; }

    /// <summary>The events after those that are unread.</summary>
    public IReadOnlyList<Entry> Entries => entries;

    public int Version => Unread + entries.Count;

    public bool HasChanged => appended > 0;

    /// <summary>Its last event is all that appending takes.</summary>
    public static OpenStream AtEnd(string key, Entry? last, TimeProvider clock) =>
        last is null ? new(key, [], clock) : new(key, [last], clock) { Unread = last.Stamp.Version - 1 };

    public void Complete(IEnumerable<Entry> stored)
    {
        entries.InsertRange(0, stored.Take(Unread));
        Unread = 0;
    }

    public T Append<T>(T entry, Author author)
        where T : Entry
    {
        var previous = entries.Count > 0 ? entries[^1].Stamp : null;
        var now = DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

        // Time never runs backwards in a stream, even if the clock is set back: "as of" depends on it.
        var stamp = new Stamp(key, Version + 1, previous?.At > now ? previous.At : now, author.By, author.Cause)
        {
            RequestId = author.RequestId,
            File = author.File,
            IsDemo = author.IsDemo,
            PreviousHash = previous?.Hash,
        };
        var stamped = entry with { Stamp = stamp with { Hash = HashChain.HashOf(entry with { Stamp = stamp }) } };
        entries.Add(stamped);
        appended++;
        return stamped;
    }

    public void QueueIn(IDocumentSession session)
    {
        if (appended == Version)
        {
            session.Events.StartStream(key, entries);
        }
        else
        {
            session.Events.Append(key, expectedVersion: Version, entries.TakeLast(appended));
        }
    }
}
