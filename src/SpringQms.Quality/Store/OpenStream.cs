using Marten;

namespace SpringQms.Quality.Store;

/// <summary>
/// A stream that one transaction holds locked. <see cref="Append"/> is the only way an event is written.
/// </summary>
internal sealed class OpenStream(string key, List<Entry> entries, TimeProvider clock)
{
    private readonly int storedCount = entries.Count;

    public string Key => key;

    public IReadOnlyList<Entry> Entries => entries;

    public bool HasChanged => entries.Count > storedCount;

    public T Append<T>(T entry, Author author)
        where T : Entry
    {
        var previous = entries.Count > 0 ? entries[^1].Stamp : null;
        var now = DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

        // Time never runs backwards in a stream, even if the clock is set back: "as of" depends on it.
        var stamp = new Stamp(key, entries.Count + 1, previous?.At > now ? previous.At : now, author.By, author.Cause)
        {
            RequestId = author.RequestId,
            File = author.File,
            IsDemo = author.IsDemo,
            PreviousHash = previous?.Hash,
        };
        var stamped = entry with { Stamp = stamp with { Hash = HashChain.HashOf(entry with { Stamp = stamp }) } };
        entries.Add(stamped);
        return stamped;
    }

    public void QueueIn(IDocumentSession session)
    {
        if (storedCount == 0)
        {
            session.Events.StartStream(key, entries);
        }
        else
        {
            session.Events.Append(key, expectedVersion: entries.Count, entries.Skip(storedCount));
        }
    }
}
