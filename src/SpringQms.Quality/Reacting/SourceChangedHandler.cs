using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Recall;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace SpringQms.Quality.Reacting;

/// <summary>
/// Reviews every lot downstream of a source. A message that is delivered again finds nothing to store.
/// </summary>
internal sealed class SourceChangedHandler : MessageHandler<SourceChanged>
{
    protected override async Task HandleAsync(
        SourceChanged message,
        MessageContext context,
        CancellationToken cancellation
    )
    {
        var services = context.Runtime.Services;
        var store = services.GetRequiredService<IDocumentStore>();
        try
        {
            await new DownstreamReview(store, services.GetRequiredService<TimeProvider>(), cancellation).RunAsync(
                message
            );
        }
        catch (Exception error)
        {
            throw new ReactionException(error);
        }
    }
}
