using Marten;
using SpringQms.Quality.Feed;

namespace SpringQms.Quality.Webhooks;

/// <summary>Sends the feed's changes. Each webhook follows the feed at its own pace.</summary>
public sealed class WebhookSender(IDocumentStore store, WebhookHosts hosts, TimeProvider clock) : IDisposable
{
    private readonly WebhookClient client = new(hosts, clock);

    /// <summary>The ids of the webhooks that have something to send now.</summary>
    public async Task<IReadOnlyList<string>> FindDueAsync(CancellationToken cancellation)
    {
        const string due = $"""
            select webhook from {WebhookTables.Receivers} receiver
            where {WebhookTurn.IsListening} and (tried_up_to < {FeedPublisher.LastSequence} or exists (
                select from {WebhookTables.Failures} where webhook = receiver.webhook and due_at <= now()))
            """;
        await using var connection = await store.ConnectAsync(cancellation);
        return await connection
            .RowsAsync(due, [], cancellation)
            .Select(row => row.GetString(0))
            .ToListAsync(cancellation);
    }

    /// <summary>
    /// Sends a webhook's changes until none is due or one fails. It does nothing while another node does so.
    /// </summary>
    public async Task SendDueAsync(string id, CancellationToken cancellation)
    {
        await using var connection = await store.ConnectAsync(cancellation);
        while (await new WebhookTurn(id, connection, cancellation).TakeAsync(store, client))
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    public void Dispose() => client.Dispose();
}
