using SpringQms.Quality.Feed;

namespace SpringQms.Quality.Webhooks;

/// <summary>An event of a webhook's stream. None holds its secret or its password.</summary>
public abstract record WebhookEntry : Entry;

/// <summary>Changes are sent to an address from now on.</summary>
/// <param name="Url">The address.</param>
/// <param name="Types">The types of change that it gets; null for all.</param>
[StoredAs("WebhookAdded")]
public sealed record WebhookAdded(string Url, IReadOnlyList<string>? Types) : WebhookEntry;

/// <summary>An admin had failed changes sent again.</summary>
/// <param name="Sequence">The change's place in the feed; null for all that had failed.</param>
[StoredAs("WebhookResent")]
public sealed record WebhookResent(long? Sequence) : WebhookEntry;

/// <summary>Nothing more is sent to the address.</summary>
[StoredAs("WebhookRemoved")]
public sealed record WebhookRemoved : WebhookEntry;

/// <summary>An address to which the feed's changes are sent.</summary>
/// <param name="Id">Its id, which is the key of its stream.</param>
/// <param name="Url">The address.</param>
/// <param name="Types">The types of change that it gets; null for all.</param>
/// <param name="Added">Who added it, and when.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record Webhook(string Id, string Url, IReadOnlyList<string>? Types, Stamp Added, Stamp Updated)
    : IFolded<Webhook>,
        IRecord
{
    public const string StreamPrefix = "webhook/";

    /// <summary>Whether it has been removed.</summary>
    public bool IsRemoved { get; init; }

    public static Webhook? Fold(Webhook? state, Entry entry) =>
        entry switch
        {
            WebhookAdded added => new(added.Stamp.Stream, added.Url, added.Types, added.Stamp, added.Stamp),
            WebhookRemoved => state! with { IsRemoved = true, Updated = entry.Stamp },
            _ => state! with { Updated = entry.Stamp },
        };

    /// <summary>The history of a store may still be on its way into the feed when a webhook is added.</summary>
    internal bool Wants(LotChange change) => change.At >= Added.At && (Types is null || Types.Contains(change.Type));
}
