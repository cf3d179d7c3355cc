using Marten;
using Marten.Services;
using Npgsql;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Reacting;
using Wolverine.Runtime;

namespace SpringQms.Quality.Importing;

/// <summary>
/// Stores many drawings with their calculations in one transaction, in chunks so that memory does not grow with the
/// results. PostgreSQL has no room for a lock on each part, so the commit fails instead if another transaction has
/// changed one of them.
/// </summary>
internal sealed class DrawingBatch(
    IDocumentStore store,
    IWolverineRuntime runtime,
    TimeProvider clock,
    Actor actor,
    SourceFile file,
    CancellationToken cancellation
)
{
    private const int ChunkSize = 100;

    private readonly DeferredReports reports = new(store, runtime, clock);

    /// <summary>With any fault, nothing is stored.</summary>
    public async Task<IReadOnlyList<Fault>> StoreAsync(
        IReadOnlyList<DrawingCommand> drawings,
        Func<ImportProgress, ValueTask>? progress
    )
    {
        var faults = await CommitAsync(drawings, progress);
        if (faults is [])
        {
            await reports.RaiseAsync(cancellation);
        }

        return faults;
    }

    private async Task<IReadOnlyList<Fault>> CommitAsync(
        IReadOnlyList<DrawingCommand> drawings,
        Func<ImportProgress, ValueTask>? progress
    )
    {
        await using var connection = await store.ConnectAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        UnitOfWork? unwritten = null;
        var done = 0;
        try
        {
            // One chunk is written while the next is calculated.
            foreach (var chunk in drawings.Chunk(ChunkSize))
            {
                await using var previous = unwritten;
                unwritten = Begin(transaction);
                await ReadAsync(unwritten, chunk);
                unwritten.Follows = WriteAsync(previous, new(done, drawings.Count), progress);
                var calculating = CalculateAsync(unwritten, chunk);
                await Task.WhenAll(unwritten.Follows, calculating);
                if (await calculating is [_, ..] faults)
                {
                    return faults;
                }

                done += chunk.Length;
            }

            await WriteAsync(unwritten, new(done, drawings.Count), progress);
            await reports.QueueAsync(transaction);
            await connection.RunAsync(Replication.Barrier, cancellation);
            await connection.CommitReplicatedAsync(() => transaction.CommitAsync(CancellationToken.None));
            return [];
        }
        finally
        {
            await (unwritten?.DisposeAsync() ?? default);
        }
    }

    private static async Task ReadAsync(UnitOfWork work, DrawingCommand[] chunk)
    {
        await work.OpenAllAsync([.. chunk.Select(drawing => Part.IdOf(drawing.Drawing.PartNumber ?? ""))]);
        await work.LibraryAsync();
    }

    private UnitOfWork Begin(NpgsqlTransaction transaction)
    {
        var session = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        return new(session, clock, cancellation) { LocksStreams = false };
    }

    private async Task<IReadOnlyList<Fault>> CalculateAsync(UnitOfWork work, DrawingCommand[] chunk)
    {
        foreach (var drawing in chunk)
        {
            var number = drawing.Drawing.PartNumber ?? "";

            // A revision may find its part still waiting for the results of an earlier drawing or trial.
            if (await PartCalculation.RunAsync(work, Part.IdOf(number)) is { } earlier)
            {
                await earlier.AppendAsync(work);
            }

            var author = Author.Of(actor, drawing) with { File = file };
            var result = await drawing.HandleAsync(new(work, actor, author));
            if (!result.IsAccepted)
            {
                var quoted = FaultList.Quote(number);
                return [.. result.Faults.Select(fault => fault with { Cause = Text.Of($"{quoted}: {fault.Cause}") })];
            }

            var history = work.WholeStream(result.Value.Id)!;
            var calculation = PartCalculation.OfDrawing(result.Value, history, await work.LibraryAsync());
            if (calculation.RaisesReport)
            {
                reports.Defer(FactRecorded.Of(calculation.Fact));
            }
            else
            {
                await calculation.AppendAsync(work);
            }
        }

        return [];
    }

    private async Task WriteAsync(UnitOfWork? work, ImportProgress reached, Func<ImportProgress, ValueTask>? progress)
    {
        if (work is null)
        {
            return;
        }

        await Task.Run(work.CommitAsync, cancellation);
        await LatestImport.NoteAsync(store, actor, reached, clock.GetUtcNow(), cancellation);
        if (progress is not null)
        {
            await progress(reached);
        }
    }
}
