using Marten;

namespace SpringQms.Quality.Store;

public static class Locks
{
    /// <summary>Waits until no other transaction, on any node, holds the name, and holds it to the end of the session's own.</summary>
    public static async Task LockAsync(this IDocumentSession session, string name, CancellationToken cancellation)
    {
        await session.BeginTransactionAsync(cancellation);
        await session.QueryAsync<int>(
            "select 1 from pg_advisory_xact_lock(hashtextextended(?, 0))",
            cancellation,
            name
        );
    }
}
