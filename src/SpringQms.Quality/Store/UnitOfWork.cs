using Marten;

namespace SpringQms.Quality.Store;

/// <summary>
/// One transaction: its streams, read models and outgoing messages are stored together or not at all.
/// </summary>
internal sealed class UnitOfWork(IDocumentSession session, TimeProvider clock, CancellationToken cancellation)
    : IAsyncDisposable
{
    private readonly Dictionary<string, OpenStream> streams = [];
    private readonly HashSet<string> locks = [];

    /// <summary>False for an import, whose commit then fails if another transaction has changed a stream.</summary>
    public bool LocksStreams { get; init; } = true;

    /// <summary>
    /// In an import, the writing of the previous chunk, which uses the same connection. Every read and write here
    /// begins with a lock, and taking a lock waits for this task.
    /// </summary>
    public Task Follows { get; set; } = Task.CompletedTask;

    public IDocumentSession Session => session;

    /// <summary>The plant's materials and machines, kept here once this transaction has read them.</summary>
    public Library? Library { get; set; }

    public TimeProvider Clock => clock;

    public DateTimeOffset Now => clock.GetUtcNow();

    public CancellationToken Cancellation => cancellation;

    public IEnumerable<OpenStream> Changed => streams.Values.Where(stream => stream.Appended.Count > 0);

    /// <summary>The events of a stream that this transaction has read whole, with its own; otherwise null.</summary>
    public IReadOnlyList<Entry>? WholeStream(string key) =>
        streams.TryGetValue(key, out var stream) && stream.IsWhole ? stream.Entries : null;

    /// <summary>A transaction beside this one, for a command that stores its work a part at a time.</summary>
    public UnitOfWork BeginAnother() => new(session.DocumentStore.LightweightSession(), clock, cancellation);

    /// <summary>Takes an advisory lock, which unlike a row lock also guards a record that does not exist yet.</summary>
    public async Task LockAsync(string name)
    {
        await Follows;
        if (locks.Add(name))
        {
            await session.LockAsync(name, cancellation);
        }
    }

    /// <summary>
    /// Locks a stream and reads it. To avoid deadlocks, take locks in this order: complaints, orders, charges,
    /// equipment, gauges, wire lots, families, parts, plan or route, report numbers. Take several of one kind in the
    /// order of their keys.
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
    /// Reads a stream that another lock guards, as the lock on a part guards its lots. PostgreSQL has room for only
    /// some thousands of locks, and a failed gauge may have measured more lots than that.
    /// </summary>
    public async Task<OpenStream> OpenGuardedAsync(string key)
    {
        if (!streams.TryGetValue(key, out var stream))
        {
            stream = new(key, await session.ReadStreamAsync(key, cancellation), clock);
            streams[key] = stream;
        }
        else if (!stream.IsWhole)
        {
            stream.Complete(await session.ReadStreamAsync(key, cancellation));
        }

        return stream;
    }

    /// <summary>Locks a stream and reads only its last event, which is all that appending needs.</summary>
    public async Task<OpenStream> OpenEndAsync(string key)
    {
        if (!streams.TryGetValue(key, out var stream))
        {
            await LockAsync(key);
            var last = await session.ReadLastAsync(key, "true", cancellation);
            stream = new(key, last is null ? [] : [last], clock);
            streams[key] = stream;
        }

        return stream;
    }

    /// <summary>Locks a stream and finds its last event of any of these types, without reading the others.</summary>
    public async Task<Entry?> FindLastAsync(string key, IReadOnlyList<Type> types)
    {
        if (streams.TryGetValue(key, out var stream) && stream.IsWhole)
        {
            return stream.Entries.LastOrDefault(entry => types.Contains(entry.GetType()));
        }

        await LockAsync(key);
        var names = string.Join(", ", types.Select(type => $"'{EntryTypes.Names[type]}'"));
        return await session.ReadLastAsync(key, $"type in ({names})", cancellation);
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

        // The list is copied, because Wolverine's outbox adds a listener of its own.
        foreach (var step in session.Listeners.OfType<CommitStep>().ToList())
        {
            await step.QueueAsync(this);
        }

        // A client that hangs up now must not cancel the commit: nobody would know whether it was stored.
        await session.BeginTransactionAsync(CancellationToken.None);
        await session.Connection.CommitReplicatedAsync(() => session.SaveChangesAsync(CancellationToken.None));
    }

    public ValueTask DisposeAsync() => session.DisposeAsync();
}
