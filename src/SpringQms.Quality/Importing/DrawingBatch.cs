using Marten;
using Marten.Services;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Importing;

/// <summary>
/// Many drawings with their calculations in one transaction, sent in chunks so that memory does not grow with their results. PostgreSQL has no room for
/// a lock on each part, so a stream that another transaction changes meanwhile is caught by its version instead.
/// </summary>
internal sealed class DrawingBatch(
    IDocumentStore store,
    TimeProvider clock,
    Actor actor,
    SourceFile file,
    CancellationToken cancellation
)
{
    private const int ChunkSize = 100;

    /// <summary>With any fault, nothing is stored.</summary>
    public async Task<IReadOnlyList<Fault>> StoreAsync(
        IReadOnlyList<DrawingCommand> drawings,
        Func<ImportProgress, ValueTask>? progress
    )
    {
        await using var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        Work? calculated = null;
        var done = 0;

        // One chunk is written while the next is calculated. The empty chunk at the end has the last one written.
        foreach (var chunk in drawings.Chunk(ChunkSize).Append([]))
        {
            var work = new Work(
                store.LightweightSession(SessionOptions.ForTransaction(transaction)),
                clock,
                cancellation
            )
            {
                LocksStreams = false,
            };
            await work.OpenAllAsync([.. chunk.Select(drawing => Part.IdOf(drawing.Number ?? ""))]);
            await work.LibraryAsync();
            work.Follows = calculated is { } full
                ? WriteAsync(full, new(done, drawings.Count), progress)
                : Task.CompletedTask;
            var calculating = CalculateAsync(work, chunk);
            await Task.WhenAll(work.Follows, calculating);
            if (await calculating is [_, ..] faults)
            {
                return faults;
            }

            (calculated, done) = (work, done + chunk.Length);
        }

        await transaction.CommitAsync(CancellationToken.None);
        return [];
    }

    private async Task<IReadOnlyList<Fault>> CalculateAsync(Work work, DrawingCommand[] chunk)
    {
        foreach (var drawing in chunk)
        {
            var result = await drawing.RunAsync(
                new(work, actor, new(actor.Name, drawing.GetType().Name, actor.IsDemo) { File = file }, [])
            );
            if (!result.IsAccepted)
            {
                var number = FaultList.Quote(drawing.Number ?? "");
                return [.. result.Faults.Select(fault => fault with { Cause = Text.Of($"{number}: {fault.Cause}") })];
            }

            // Opening the part again runs its calculations, as a command does that overtakes the handler.
            await PartWriter.OpenAsync(work, result.Value.Id);
        }

        return [];
    }

    private async Task WriteAsync(Work work, ImportProgress reached, Func<ImportProgress, ValueTask>? progress)
    {
        await Task.Run(work.CommitAsync, cancellation);
        await work.DisposeAsync();
        await LatestImport.NoteAsync(store, actor, reached, clock.GetUtcNow(), cancellation);
        await (progress?.Invoke(reached) ?? default);
    }
}
