using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using SpringQms.Quality.Feed;

namespace SpringQms.Quality.Webhooks;

/// <summary>
/// Where a webhook's changes go, and what they are signed with. It is no record, so that it never prints.
/// </summary>
internal sealed class Receiver(string url, string secret, string? basicCredentials)
{
    public string Url => url;

    public string Secret => secret;

    public string? BasicCredentials => basicCredentials;
}

/// <summary>Why a receiver has not accepted a change. The body of its answer is never read.</summary>
internal sealed record SendingFailure(Text Cause)
{
    /// <summary>Whether the receiver wants nothing more.</summary>
    public bool IsGone { get; init; }

    /// <summary>How long the receiver has asked to be left alone.</summary>
    public TimeSpan Quiet { get; init; }
}

/// <summary>Makes one attempt to send one change.</summary>
internal sealed class WebhookClient(WebhookHosts hosts, TimeProvider clock, int secondsToAnswer = 15) : IDisposable
{
    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            // A redirect or a proxy would take the change to a host that is not listed.
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
            ActivityHeadersPropagator = null,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        }
    )
    {
        Timeout = TimeSpan.FromSeconds(secondsToAnswer),
    };

    /// <returns>Null if the receiver has accepted the change.</returns>
    public async Task<SendingFailure?> SendAsync(Receiver receiver, LotChange change, CancellationToken cancellation)
    {
        // The list may have changed since the webhook was added, or this may be a copy of the store.
        if (hosts.Refuse(receiver.Url) is { } refusal)
        {
            return new(refusal.Cause);
        }

        try
        {
            using var request = RequestFor(receiver, change);
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
            return response.IsSuccessStatusCode ? null : FailureOf(response);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new(Translate($"The receiver did not answer within {secondsToAnswer} seconds."));
        }
        catch (Exception error) when (error is HttpRequestException or SocketException)
        {
            // HttpClient does not wrap the socket's error if the receiver hangs up just as the connection is made.
            // The error may quote whatever the receiver has sent.
            var cause = string.Concat(error.Gist().EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Take(300));
            return new(Translate($"The receiver could not be reached: {cause}"));
        }
    }

    public void Dispose() => http.Dispose();

    private HttpRequestMessage RequestFor(Receiver receiver, LotChange change)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(new Payload(change.Type, change.At, change), Json.Full);
        var now = clock.GetUtcNow().ToUnixTimeSeconds();
        var request = new HttpRequestMessage(HttpMethod.Post, receiver.Url)
        {
            Content = new ByteArrayContent(body) { Headers = { ContentType = new("application/json", "utf-8") } },
            Headers =
            {
                { "webhook-id", change.Id },
                { "webhook-timestamp", now.ToString(CultureInfo.InvariantCulture) },
                { "webhook-signature", WebhookSignature.Of(receiver.Secret, change.Id, now, body) },
                { "User-Agent", "SpringQms" },
            },
        };
        request.Headers.Authorization = receiver.BasicCredentials is { } basic ? new("Basic", basic) : null;
        return request;
    }

    private SendingFailure FailureOf(HttpResponseMessage response)
    {
        var status = (int)response.StatusCode;
        var retry = response.Headers.RetryAfter;
        var asked = retry?.Delta ?? (retry?.Date - clock.GetUtcNow()) ?? TimeSpan.Zero;
        var cause = status is >= 300 and < 400
            ? Translate(
                $"The receiver answered {status}. Redirects are not followed: add a webhook for the new address."
            )
            : Translate($"The receiver answered {status}.");
        return new(cause)
        {
            IsGone = response.StatusCode == HttpStatusCode.Gone,
            Quiet = TimeSpan.FromTicks(Math.Clamp(asked.Ticks, 0, RetrySchedule.LongestPause.Ticks)),
        };
    }

    private sealed record Payload(string Type, DateTimeOffset Timestamp, LotChange Data);
}
