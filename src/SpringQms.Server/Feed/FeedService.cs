using System.Collections.Concurrent;
using Marten;
using SpringQms.Quality.Feed;
using SpringQms.Quality.Webhooks;
using SpringQms.Server.Platform.Hosting;

namespace SpringQms.Server.Feed;

/// <summary>Publishes the feed, and starts the sending of each webhook that has something due.</summary>
internal sealed class FeedService(
    LotFeed feed,
    IDocumentStore store,
    ServerSettings settings,
    TimeProvider clock,
    ILogger<FeedService> logger
) : PollingService(TimeSpan.FromSeconds(1), logger)
{
    private readonly WebhookSender sender = new(store, settings.WebhookHosts, clock);
    private readonly ConcurrentDictionary<string, Task> sending = [];

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Task.WhenAll(sending.Values).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public override void Dispose()
    {
        base.Dispose();
        sender.Dispose();
    }

    // No round waits for a sending, so a receiver that hangs delays no other.
    protected override async Task PollAsync(CancellationToken cancellation)
    {
        await feed.PublishAsync(cancellation);
        var ended = sending.Where(one => one.Value.IsCompleted).ToList();
        ended.ForEach(one => sending.TryRemove(one));
        foreach (var id in (await sender.FindDueAsync(cancellation)).Except(sending.Keys))
        {
            sending[id] = sender.SendDueAsync(id, cancellation);
        }

        // A sending that met a failure of the store has it logged here.
        await Task.WhenAll(ended.Select(one => one.Value));
    }
}
