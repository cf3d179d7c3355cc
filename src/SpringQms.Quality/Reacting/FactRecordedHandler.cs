using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Parts;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace SpringQms.Quality.Reacting;

/// <summary>
/// Calculates what a part is waiting for: its verification, its heat-treat correction or its load result. A message
/// that is delivered a second time finds nothing to calculate, so any node may take over another's messages.
/// </summary>
internal sealed class FactRecordedHandler : MessageHandler<FactRecorded>
{
    protected override async Task HandleAsync(
        FactRecorded message,
        MessageContext context,
        CancellationToken cancellation
    )
    {
        var services = context.Runtime.Services;
        var session = services.GetRequiredService<IDocumentStore>().LightweightSession();
        try
        {
            await using var work = new UnitOfWork(session, services.GetRequiredService<TimeProvider>(), cancellation);
            if (await PartCalculation.RunAsync(work, message.PartId) is { } calculation)
            {
                await calculation.AppendAsync(work);
                await work.CommitAsync();
                services.GetRequiredService<Instruments>().Reacted(work.Now - calculation.Fact.At);
            }
        }
        catch (Exception error)
        {
            throw new ReactionException(error);
        }
    }
}

/// <summary>
/// Wraps a failure in its shortest wording. Wolverine's dead letter keeps only the outermost message, and Marten's is a
/// page of SQL.
/// </summary>
internal sealed class ReactionException(Exception cause) : Exception(cause.Gist(), cause)
{
    /// <summary>Whether a later attempt may succeed: the database was away, or the node is stopping or busy.</summary>
    public bool MayPass { get; } = cause is OperationCanceledException || Outage.Caused(cause);
}
