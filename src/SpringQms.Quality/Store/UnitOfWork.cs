using Marten;
using SpringQms.Calculations;

namespace SpringQms.Quality.Store;

/// <summary>
/// One transaction: its streams, read models and outgoing messages are stored together or not at all.
/// </summary>
internal sealed class UnitOfWork(IDocumentSession session, TimeProvider clock, CancellationToken cancellation)
    : IAsyncDisposable
{
    private readonly Dictionary<string, OpenStream> streams = [];
    private readonly HashSet<string> locks = [];

    /// <summary>Without the locks, a stream that another transaction changes meanwhile fails the commit.</summary>
    public bool LocksStreams { get; init; } = true;

    /// <summary>
    /// Another work that is still using the same connection. Whatever reads or writes begins with a lock, and that
    /// waits for it.
    /// </summary>
    public Task Follows { get; set; } = Task.CompletedTask;

    public IDocumentSession Session => session;

    /// <summary>What its calculations use, once it has been read.</summary>
    public Library? Library { get; set; }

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

    /// <summary>
    /// Locks a stream and reads it. So that no two transactions wait for each other, the order is gauges, wire lot,
    /// parts, plan or route, report numbers. Several of a kind go in the order of their keys.
    /// </summary>
    public async Task<OpenStream> OpenAsync(string key)
    {
        if (LocksStreams && !streams.ContainsKey(key))
        {
            await LockAsync(key);
        }

        return await OpenGuardedAsync(key);
    }

    /// <summary>
    /// Reads a stream that a lock already held guards, as a part's does its lots. PostgreSQL has room for only some
    /// thousands of locks, and a failed gauge may have measured more lots than that.
    /// </summary>
    public async Task<OpenStream> OpenGuardedAsync(string key)
    {
        if (!streams.TryGetValue(key, out var stream))
        {
            stream = new(key, await session.ReadStreamAsync(key, cancellation), clock);
            streams[key] = stream;
        }
        else if (stream.Unread > 0)
        {
            stream.Complete(await session.ReadStreamAsync(key, cancellation));
        }

        return stream;
    }

    /// <summary>Locks a stream and reads no more than its last event, however long it is.</summary>
    public async Task<OpenStream> OpenEndAsync(string key)
    {
        if (!streams.TryGetValue(key, out var stream))
        {
            await LockAsync(key);
            stream = OpenStream.AtEnd(key, await session.ReadLastAsync(key, "true", cancellation), clock);
            streams[key] = stream;
        }

        return stream;
    }

    public async Task LockAllAsync(IEnumerable<string> names)
    {
        foreach (var name in names.Order(StringComparer.Ordinal))
        {
            await LockAsync(name);
        }
    }

    /// <summary>Reads many streams in one query, without locking them.</summary>
    public async Task OpenAllAsync(string[] keys)
    {
        var stored = await session.ReadStreamsAsync(keys, afterVersion: 0, upToVersion: int.MaxValue, cancellation);
        foreach (var key in keys)
        {
            streams.TryAdd(key, new(key, [.. stored[key]], clock));
        }
    }

    public async Task CommitAsync()
    {
        foreach (var stream in Changed)
        {
            stream.QueueIn(session);
        }

        // A client that hangs up now must not leave it in doubt whether the reactions were sent off.
        await session.BeginTransactionAsync(CancellationToken.None);
        await session.Connection.CommitReplicatedAsync(() => session.SaveChangesAsync(CancellationToken.None));
    }

    public ValueTask DisposeAsync() => session.DisposeAsync();
}
