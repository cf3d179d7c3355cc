using JasperFx;
using Marten.Exceptions;
using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// A bulk write locks no stream, so it and another writer of the same part can meet in the database. One of them loses.
/// </summary>
internal static class WriteCollision
{
    public static Fault Refusal { get; } =
        new(
            RuleCodes.StaleVersion,
            null,
            Translate(
                "An import and someone else changed the same part at the same time. Nothing was saved; try " + "again."
            )
        );

    public static bool Caused(Exception error) => error.Causes().Any(IsCollision);

    private static bool IsCollision(Exception cause) =>
        cause
            is ConcurrencyException
                or ExistingStreamIdCollisionException
                or PostgresException { SqlState: PostgresErrorCodes.DeadlockDetected };
}
