using Marten;
using SpringQms.Calculations;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Store;

/// <summary>One transaction: its streams, read models and outgoing messages are stored together or not at all.</summary>
internal sealed class Work(IDocumentSession session, TimeProvider clock, CancellationToken cancellation)
    : IAsyncDisposable
{
    private readonly Dictionary<string, OpenStream> streams = [];
    private readonly HashSet<string> locks = [];
    private Library? library;

    /// <summary>Without the locks, a stream that another transaction changes meanwhile fails the commit.</summary>
    public bool LocksStreams { get; init; } = true;

    /// <summary>Another work that is still using the same connection. Whatever reads or writes begins with a lock, and that waits for it.</summary>
    public Task Follows { get; set; } = Task.CompletedTask;

    public IDocumentSession Session => session;

    public TimeProvider Clock => clock;

    public DateTimeOffset Now => clock.GetUtcNow();

    public DateOnly Today => clock.Today();

    public CancellationToken Cancellation => cancellation;

    public IEnumerable<OpenStream> Changed => streams.Values.Where(stream => stream.HasChanged);

    /// <summary>Unlike a row lock, it also guards what does not exist yet.</summary>
    public async Task LockAsync(string name)
    {
        await Follows;
        if (locks.Add(name))
        {
            await session.LockAsync(name, cancellation);
        }
    }

    /// <summary>Locks a stream and reads it. So that no two transactions wait for each other, the order is wire lot, part, lot, report.</summary>
    public async Task<OpenStream> OpenAsync(string key)
    {
        if (!streams.TryGetValue(key, out var stream))
        {
            await (LocksStreams ? LockAsync(key) : Task.CompletedTask);
            streams[key] = stream = new(key, await session.ReadStreamAsync(key, cancellation), clock);
        }

        return stream;
    }

    /// <summary>Reads many streams in one query, without locking them.</summary>
    public async Task OpenAllAsync(string[] keys)
    {
        var stored = await session.EntriesAsync(keys, afterVersion: 0, upToVersion: int.MaxValue, cancellation);
        foreach (var key in keys)
        {
            streams.TryAdd(key, new(key, [.. stored[key]], clock));
        }
    }

    /// <summary>The plant's materials and machines, read once.</summary>
    public async Task<Library> LibraryAsync() => library ??= await session.LibraryAsync(cancellation);

    public Task CommitAsync()
    {
        foreach (var stream in Changed)
        {
            stream.QueueIn(session);
        }

        // A client that hangs up now must not leave it in doubt whether the reactions were sent off.
        return session.SaveChangesAsync(CancellationToken.None);
    }

    public ValueTask DisposeAsync() => session.DisposeAsync();
}
