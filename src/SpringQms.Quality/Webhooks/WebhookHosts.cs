namespace SpringQms.Quality.Webhooks;

/// <summary>The hosts that the server's configuration lets webhooks be sent to.</summary>
public sealed class WebhookHosts
{
    public const string Setting = "SPRINGQMS_WEBHOOK_HOSTS";

    private readonly List<(string Host, int? Port)> listed = [];

    private WebhookHosts() { }

    public static WebhookHosts None { get; } = new();

    /// <summary>The entries, as they are understood.</summary>
    public IReadOnlyList<string> Entries =>
        listed.ConvertAll(one => one.Port is null ? one.Host : $"{one.Host}:{one.Port}");

    /// <summary>Reads a list with commas of hosts, each with or without a port. Null if an entry is neither.</summary>
    public static WebhookHosts? Parse(string? list)
    {
        var hosts = new WebhookHosts();
        foreach (
            var entry in (list ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        {
            // This scheme has no usual port, so an entry's ":80" is not taken for none.
            if (
                entry.IndexOfAny(['/', '\\', '@', '?', '#']) >= 0
                || !Uri.TryCreate($"host://{entry}", UriKind.Absolute, out var uri)
                || uri.HostNameType is UriHostNameType.Basic or UriHostNameType.Unknown
            )
            {
                return null;
            }

            hosts.listed.Add((HostOf(uri), uri.Port < 0 ? null : uri.Port));
        }

        return hosts;
    }

    /// <summary>Why nothing may be sent to this address; null if it may.</summary>
    internal Fault? Refuse(string url)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
        {
            return new(
                InputCodes.Unreadable,
                "url",
                Translate("write an address that begins with https:// or http://")
            );
        }

        if (uri.UserInfo != "")
        {
            var cause = Translate("everyone can read the address, so give the user and the password separately");
            return new(InputCodes.Unreadable, "url", cause);
        }

        var host = HostOf(uri);
        if (listed.Exists(one => one.Host == host && (one.Port is null || one.Port == uri.Port)))
        {
            return null;
        }

        var unlisted = Translate(
            $"{uri.Authority} is not among the hosts that this server may send to. List it in {Setting}, and restart"
        );
        return new(RuleCodes.HostNotAllowed, "url", unlisted);
    }

    private static string HostOf(Uri uri) => uri.Host.ToLowerInvariant();
}
