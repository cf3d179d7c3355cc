using SpringQms.Quality.Webhooks;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class WebhookRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Webhook.StreamPrefix,
            Name = Translate("Webhook"),
            Page = null,
            NumberIn = first => (first as WebhookAdded)?.Url,
            Events =
            [
                Event<WebhookAdded>(Translate("Webhook added"), (added, _) =>
                    [added.Url, string.Join(", ", added.Types ?? [])]
                ),
                Event<WebhookResent>(Translate("Undelivered changes sent again"), (resent, words) =>
                    [resent.Sequence is { } sequence ? words.Translate($"change {$"{sequence}"}") : null]
                ),
                Event<WebhookRemoved>(Translate("Webhook removed")),
            ],
        };
}
