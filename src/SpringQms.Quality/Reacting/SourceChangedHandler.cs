using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Recall;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace SpringQms.Quality.Reacting;

/// <summary>
/// Reviews some of the lots downstream of a source, and sends a message for the rest. So no message runs into
/// Wolverine's time limit, however many lots there are. One that is delivered again finds nothing to store.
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
            var review = new DownstreamReview(store, services.GetRequiredService<TimeProvider>(), cancellation);
            if (await review.ReviewNextAsync(message) is { } rest)
            {
                await context.SendAsync(rest);
            }
        }
        catch (Exception error)
        {
            throw new ReactionException(error);
        }
    }
}
