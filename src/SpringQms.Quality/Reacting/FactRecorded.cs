using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Store;
using Wolverine.Attributes;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace SpringQms.Quality.Reacting;

/// <summary>Goes through the durable outbox with every fact that awaits a calculation. It may wait there across an upgrade, hence the fixed name.</summary>
[MessageIdentity(Name)]
public sealed record FactRecorded(string PartId, int Version)
{
    public const string Name = "fact-recorded";

    /// <summary>It follows from the fact, so that a part can find its own dead letter.</summary>
    internal Guid EnvelopeId => new(SHA256.HashData(Encoding.UTF8.GetBytes($"{PartId}@{Version}")).AsSpan(0, 16));
}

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
