using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>Nothing is acknowledged that a synchronous standby, if one is named, has not confirmed.</summary>
internal static class Replication
{
    /// <summary>
    /// A change that changes nothing. Its commit waits for the standby, which then has all that was stored before it.
    /// </summary>
    public const string Barrier = "update store_format set format = format";

    /// <summary>When the timeout cancels a commit's wait, PostgreSQL only warns, and reports success.</summary>
    public static async Task CommitReplicatedAsync(this NpgsqlConnection connection, Func<Task> commit)
    {
        var wasCancelled = false;
        void Listen(object sender, NpgsqlNoticeEventArgs said) =>
            wasCancelled |= said.Notice.Routine == "SyncRepWaitForLSN";

        connection.Notice += Listen;
        try
        {
            await commit();
        }
        finally
        {
            connection.Notice -= Listen;
        }

        if (wasCancelled)
        {
            throw new NpgsqlException("No synchronous standby has confirmed the commit.", new TimeoutException());
        }
    }
}
