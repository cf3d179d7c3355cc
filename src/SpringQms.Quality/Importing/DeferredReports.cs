using Marten;
using Npgsql;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Reacting;
using Wolverine;
using Wolverine.RDBMS;
using Wolverine.Runtime;

namespace SpringQms.Quality.Importing;

/// <summary>
/// The imported drawings whose calculation fails and so raises a report. A transaction that numbers a report blocks
/// all other reports until it commits, so these results are stored after the import's commit, a few at a time. If the
/// import stops before that, the handler stores them.
/// </summary>
internal sealed class DeferredReports(IDocumentStore store, IWolverineRuntime runtime, TimeProvider clock)
{
    private const int AtOnce = 20;

    private readonly List<FactRecorded> facts = [];

    public void Defer(FactRecorded fact) => facts.Add(fact);

    /// <summary>The messages belong to no node, so any takes them up once they are committed.</summary>
    public async Task QueueAsync(NpgsqlTransaction transaction)
    {
        foreach (var some in facts.Chunk(AtOnce))
        {
            var envelopes = Array.ConvertAll(some, EnvelopeOf);
            await ((IMessageDatabase)runtime.Storage).StoreIncomingAsync(transaction, envelopes);
        }
    }

    public async Task RaiseAsync(CancellationToken cancellation)
    {
        foreach (var some in facts.Select(fact => fact.PartId).Chunk(AtOnce))
        {
            await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
            await work.LockAllAsync(some);
            await work.OpenAllAsync(some);
            foreach (var id in some)
            {
                if (await PartCalculation.RunAsync(work, id) is { } calculation)
                {
                    await calculation.AppendAsync(work);
                }
            }

            try
            {
                await work.CommitAsync();
            }
            catch (Exception error) when (WriteCollision.Caused(error))
            {
                // Another import has changed one of these parts. The queued messages make the handler do this work.
            }
        }
    }

    private Envelope EnvelopeOf(FactRecorded fact) =>
        new(fact)
        {
            Id = fact.EnvelopeId,
            Serializer = runtime.Options.DefaultSerializer,
            ContentType = runtime.Options.DefaultSerializer.ContentType,
            Destination = new($"local://{FactRecorded.Queue}"),
            Status = EnvelopeStatus.Incoming,
        };
}
