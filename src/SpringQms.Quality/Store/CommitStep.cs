using Marten;

namespace SpringQms.Quality.Store;

/// <summary>
/// Adds rows to every transaction that stores events, whoever began it. It is one of the store's listeners, which is
/// where a <see cref="UnitOfWork"/> finds it.
/// </summary>
internal abstract class CommitStep : DocumentSessionListenerBase
{
    /// <summary>Queues the rows in the work's session. It runs for every command, so it reads nothing.</summary>
    public abstract Task QueueAsync(UnitOfWork work);
}
