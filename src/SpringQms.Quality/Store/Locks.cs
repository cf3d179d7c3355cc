using Marten;
using Npgsql;

namespace SpringQms.Quality.Store;

public static class Locks
{
    private const string Statement = "select 1 from pg_advisory_xact_lock(hashtextextended(?, 0))";
    private const string SharedStatement = "select 1 from pg_advisory_xact_lock_shared(hashtextextended(?, 0))";

    /// <summary>
    /// Waits until no other transaction, on any node, holds the name, and holds it to the end of the session's own.
    /// </summary>
    public static async Task LockAsync(this IDocumentSession session, string name, CancellationToken cancellation)
    {
        await session.BeginTransactionAsync(cancellation);
        await session.QueryAsync<int>(Statement, cancellation, name);
    }

    /// <summary>The same, but readers wait only for whoever holds the name alone.</summary>
    internal static async Task ShareLockAsync(
        this IDocumentSession session,
        string name,
        CancellationToken cancellation
    )
    {
        await session.BeginTransactionAsync(cancellation);
        await session.QueryAsync<int>(SharedStatement, cancellation, name);
    }

    /// <summary>The same lock with no limit on the wait, for work that may take minutes.</summary>
    internal static Task LockPatientlyAsync(this NpgsqlTransaction transaction, string name) =>
        transaction.Connection!.FirstAsync<int>(
            Statement.Replace("?", "$1"),
            CancellationToken.None,
            RawSql.Value(name)
        );
}
