using System.Collections.Concurrent;
using System.Security.Cryptography;
using Marten;

namespace SpringQms.Quality.Audit;

/// <summary>How far a verification goes.</summary>
/// <param name="EventsOnly">Leaves the read models out.</param>
/// <param name="Checkpoint">An earlier state that the store must still hold.</param>
public sealed record VerifyOptions(bool EventsOnly = false, Checkpoint? Checkpoint = null);

/// <summary>What a rebuild did.</summary>
/// <param name="Report">
/// The store as it was read. Its findings are the broken streams, whose rows were left as they were.
/// </param>
/// <param name="MendedCount">How many rows were written or removed.</param>
/// <param name="Mended">What was wrong with the first 100 of them.</param>
public sealed record RebuildReport(AuditReport Report, int MendedCount, IReadOnlyList<Finding> Mended);

/// <summary>
/// The work that reads the whole store. It goes on beside commands, but only one piece of it at a time.
/// </summary>
public sealed class Auditing(IDocumentStore store, TimeProvider clock) : IDisposable
{
    private readonly SemaphoreSlim turn = new(1);

    // Each user has one place in the queue, so nobody waits behind another's backlog.
    private readonly ConcurrentDictionary<string, SemaphoreSlim> places = [];

    /// <summary>Findings may name users' streams.</summary>
    public static IReadOnlyList<Role> AllowedRoles => Roles.SeeingUsers;

    public Task<Result<AuditReport>> VerifyAsync(Actor actor, VerifyOptions options, CancellationToken cancellation) =>
        InTurnAsync<AuditReport>(
            actor,
            AllowedRoles,
            async () => await new StoreCheck(store, options).RunAsync(cancellation),
            cancellation
        );

    /// <summary>
    /// Verifies the store and writes its heads. They are signed only if it is whole; otherwise the file is of no use.
    /// </summary>
    public Task<Result<AuditReport>> CheckpointAsync(
        Actor actor,
        VerifyOptions options,
        ECDsa key,
        Stream file,
        CancellationToken cancellation
    ) =>
        InTurnAsync<AuditReport>(
            actor,
            AllowedRoles,
            async () =>
            {
                using var writer = new Checkpoint.Writer(file, key, clock);
                var report = await new StoreCheck(store, options) { OnHead = writer.Add }.RunAsync(cancellation);
                if (report.IsWhole)
                {
                    writer.Sign();
                }

                return report;
            },
            cancellation
        );

    /// <summary>
    /// Folds every stream and writes the rows that are not what it makes. Passwords, tokens and request ids are left
    /// as they are.
    /// </summary>
    public Task<Result<RebuildReport>> RebuildAsync(Actor actor, CancellationToken cancellation) =>
        InTurnAsync<RebuildReport>(
            actor,
            [Role.Admin],
            async () =>
            {
                var repair = new Repair(store, clock, cancellation);
                var report = await new StoreCheck(store, new()) { OnBadRows = repair.MendAsync }.RunAsync(cancellation);
                return new RebuildReport(report, repair.Mended.Count, repair.Mended.Kept);
            },
            cancellation
        );

    /// <summary>Calculates every card ever approved with today's methods, and stores nothing.</summary>
    public Task<Result<ReplayReport>> ReplayAsync(Actor actor, CancellationToken cancellation) =>
        InTurnAsync(
            actor,
            [.. AllowedRoles, .. Roles.Engineering],
            () => Replay.AllAsync(store, cancellation),
            cancellation
        );

    public void Dispose() => turn.Dispose();

    private async Task<Result<T>> InTurnAsync<T>(
        Actor actor,
        IReadOnlyList<Role> allowed,
        Func<Task<Result<T>>> work,
        CancellationToken cancellation
    )
        where T : class
    {
        if (actor.Lacks(allowed) is { } forbidden)
        {
            return forbidden;
        }

        var place = places.GetOrAdd(actor.Name, _ => new(1));
        return await HoldingAsync(place, () => HoldingAsync(turn, work, cancellation), cancellation);
    }

    private static async Task<T> HoldingAsync<T>(
        SemaphoreSlim place,
        Func<Task<T>> work,
        CancellationToken cancellation
    )
    {
        await place.WaitAsync(cancellation);
        try
        {
            return await work();
        }
        finally
        {
            place.Release();
        }
    }
}
