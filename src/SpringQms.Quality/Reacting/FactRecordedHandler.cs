using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Store;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace SpringQms.Quality.Reacting;

internal sealed class FactRecordedHandler : MessageHandler<FactRecorded>
{
    protected override async Task HandleAsync(
        FactRecorded message,
        MessageContext context,
        CancellationToken cancellation
    )
    {
        try
        {
            await context.Runtime.Services.GetRequiredService<Commands>().ReactAsync(message, cancellation);
        }
        catch (Exception error)
        {
            throw new ReactionException(error);
        }
    }
}

/// <summary>A dead letter keeps only the outermost message, and Marten's is a page of SQL.</summary>
internal sealed class ReactionException(Exception cause) : Exception(cause.Gist(), cause)
{
    /// <summary>Whether the database was away, or the node is stopping or too busy.</summary>
    public bool MayPass { get; } = cause is OperationCanceledException || Outage.Caused(cause);
}
