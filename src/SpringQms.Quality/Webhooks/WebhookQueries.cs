using Marten;
using SpringQms.Quality.Feed;
using static SpringQms.Quality.Webhooks.WebhookTables;

namespace SpringQms.Quality.Webhooks;

/// <summary>A change that a receiver has not accepted.</summary>
/// <param name="Change">The change.</param>
/// <param name="Attempts">The attempts since it was first sent, or since an admin had it sent again.</param>
/// <param name="TriedAt">When the last attempt failed.</param>
/// <param name="DueAt">When it is tried next; null if it has been given up.</param>
/// <param name="Cause">Why the last attempt failed.</param>
public sealed record FailedDelivery(
    LotChange Change,
    int Attempts,
    DateTimeOffset TriedAt,
    DateTimeOffset? DueAt,
    Text Cause
);

/// <summary>A webhook in use, and how its sending stands.</summary>
/// <param name="Webhook">The webhook.</param>
/// <param name="IsStopped">Whether its receiver has answered 410 Gone. Nothing is sent until an admin resends.</param>
/// <param name="Untried">The changes of the feed that it has not come to yet.</param>
/// <param name="FailedCount">The changes that its receiver has not accepted.</param>
/// <param name="Failed">The oldest 50 of those.</param>
public sealed record WebhookStanding(
    Webhook Webhook,
    bool IsStopped,
    int Untried,
    int FailedCount,
    IReadOnlyList<FailedDelivery> Failed
);

public static class WebhookQueries
{
    /// <summary>The webhooks in use, oldest first.</summary>
    public static async Task<Result<IReadOnlyList<WebhookStanding>>> WebhooksAsync(
        this IQuerySession session,
        Actor actor,
        CancellationToken cancellation
    )
    {
        if (actor.Lacks([Role.Admin]) is { } forbidden)
        {
            return forbidden;
        }

        const string standings = $"""
            select json_build_object(
                'webhook', webhook.data, 'isStopped', is_gone, 'untried', {FeedPublisher.LastSequence} - tried_up_to,
                'failedCount', (select count(*) from {Failures} where webhook = receiver.webhook))
            from {Receivers} receiver join mt_doc_webhook webhook on webhook.id = receiver.webhook
            """;
        List<WebhookStanding> all = [];
        foreach (var standing in await session.QueryAsync<WebhookStanding>(standings, cancellation))
        {
            all.Add(standing with { Failed = await session.FailedAsync(standing.Webhook.Id, cancellation) });
        }

        return new Result<IReadOnlyList<WebhookStanding>>(all.OrderBy(one => one.Webhook.Added.At).ToList());
    }

    /// <summary>Whether a change has been given up, or has failed eight times, which takes four minutes.</summary>
    public static async Task<bool> IsWebhookFailingAsync(this IQuerySession session, CancellationToken cancellation)
    {
        const string failing = $"select 1 from {Failures} where due_at is null or attempts >= 8 limit 1";
        return await session.QueryAsync<int>(failing, cancellation) is not [];
    }

    private static async Task<List<FailedDelivery>> FailedAsync(
        this IQuerySession session,
        string id,
        CancellationToken cancellation
    )
    {
        const string oldest = $"""
            select json_build_object(
                'sequence', sequence, 'attempts', attempts, 'triedAt', tried_at, 'dueAt', due_at,
                'cause', json_build_object('en', cause_en, 'ru', cause_ru))
            from {Failures} where webhook = ? order by sequence limit 50
            """;
        var rows = await session.QueryAsync<FailureRow>(oldest, cancellation, id);
        var changes = await session.ChangesAtAsync(rows.Select(row => row.Sequence), cancellation);
        return
        [
            .. from row in rows
            join change in changes on row.Sequence equals change.Sequence
            select new FailedDelivery(
                change,
                row.Attempts,
                row.TriedAt.ToUniversalTime(),
                row.DueAt?.ToUniversalTime(),
                row.Cause
            ),
        ];
    }

    private sealed record FailureRow(
        long Sequence,
        int Attempts,
        DateTimeOffset TriedAt,
        DateTimeOffset? DueAt,
        Text Cause
    );
}
