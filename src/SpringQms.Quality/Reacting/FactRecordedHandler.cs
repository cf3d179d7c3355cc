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
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // A dead letter keeps only the outermost message, and Marten's is a page of SQL.
            throw new InvalidOperationException(error.Gist(), error);
        }
    }
}
