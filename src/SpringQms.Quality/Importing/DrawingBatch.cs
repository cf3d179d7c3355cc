using Marten;
using Marten.Services;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Importing;

/// <summary>How far an import has come. Nothing of it can be seen before all of it is stored.</summary>
/// <param name="Done">The drawings that have been calculated and written.</param>
/// <param name="Total">All that it stores.</param>
public sealed record ImportProgress(int Done, int Total);

/// <summary>
/// Many drawings with their calculations in one transaction, sent in chunks so that memory does not grow with their results. PostgreSQL has no room for
/// a lock on each part, so a stream that another transaction changes meanwhile is caught by its version instead.
/// </summary>
internal sealed class DrawingBatch(IDocumentStore store, TimeProvider clock, Actor actor, SourceFile file, CancellationToken cancellation)
{
    private const int ChunkSize = 100;

    /// <summary>With any fault, nothing is stored.</summary>
    public async Task<IReadOnlyList<Fault>> StoreAsync(IReadOnlyList<DrawingCommand> drawings, Func<ImportProgress, ValueTask>? progress)
    {
        await using var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        var done = 0;
        foreach (var chunk in drawings.Chunk(ChunkSize))
        {
            await using var work = new Work(store.LightweightSession(SessionOptions.ForTransaction(transaction)), clock, cancellation) { LocksStreams = false };
            await work.OpenAllAsync([.. chunk.Select(drawing => Part.IdOf(drawing.Number ?? ""))]);
            foreach (var drawing in chunk)
            {
                var result = await drawing.RunAsync(new(work, actor, new(actor.Name, drawing.GetType().Name, actor.IsDemo) { File = file }, []));
                if (!result.IsAccepted)
                {
                    var number = FaultList.Quote(drawing.Number ?? "");
                    return [.. result.Faults.Select(fault => fault with { Cause = new($"{number}: {fault.Cause.En}", $"{number}: {fault.Cause.Ru}") })];
                }

                // Opening the part again runs its calculations, as a command does that overtakes the handler.
                await PartWriter.OpenAsync(work, result.Value.Id);
            }

            await work.CommitAsync();
            await (progress?.Invoke(new(done += chunk.Length, drawings.Count)) ?? default);
        }

        await transaction.CommitAsync(CancellationToken.None);
        return [];
    }
}
