using System.Net.Sockets;
using Npgsql;

namespace SpringQms.Quality.Store;

public static class Outage
{
    /// <summary>Whether the database was away, full or overloaded, so that the same work may succeed later.</summary>
    public static bool Caused(Exception error) =>
        error.Causes().Any(cause => cause is NpgsqlException { IsTransient: true } or SocketException)
        && !error.Causes().Any(cause => cause is HttpRequestException); // The database is not reached over HTTP.

    public static bool IsFullDisk(Exception error) =>
        error.Causes().Any(cause => cause is PostgresException { SqlState: PostgresErrorCodes.DiskFull });

    /// <summary>The first line of the innermost error.</summary>
    internal static string Gist(this Exception error) => error.Causes().Last().Message.Split('\n')[0].Trim();

    /// <summary>The error and all that it wraps.</summary>
    internal static IEnumerable<Exception> Causes(this Exception error) =>
        (
            error is AggregateException several
                ? several.InnerExceptions.SelectMany(Causes)
                : error.InnerException?.Causes() ?? []
        ).Prepend(error);
}
