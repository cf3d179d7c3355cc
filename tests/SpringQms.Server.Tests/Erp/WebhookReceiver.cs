using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using StandardWebhooks;

namespace SpringQms.Server.Tests.Erp;

internal sealed record Delivery(string Body, IHeaderDictionary Headers)
{
    public string Id => Headers["webhook-id"];

    public JsonNode Data => JsonNode.Parse(Body)["data"];

    /// <summary>It throws unless the signature is right, and made within five minutes.</summary>
    public void Verify(string secret) =>
        new StandardWebhook(secret, WebhookConfigurationOptions.StandardWebhooks).Verify(Body, Headers);
}

/// <summary>A real HTTP server on the loopback address, which answers as the test tells it to.</summary>
internal sealed class WebhookReceiver : IAsyncDisposable
{
    private WebApplication app;

    public ConcurrentQueue<Delivery> Attempts { get; } = [];

    public ConcurrentQueue<Delivery> Accepted { get; } = [];

    public Func<HttpContext, Task> Answer { get; set; } = With(204);

    public string Url => $"{app.Urls.Single()}/hook";

    public string Authority => new Uri(Url).Authority;

    public static async Task<WebhookReceiver> StartAsync()
    {
        var receiver = new WebhookReceiver();
        receiver.app = await LocalServer.StartAsync(app => app.Map("/hook", receiver.ReceiveAsync));
        return receiver;
    }

    public static Func<HttpContext, Task> With(int status, string header = null, string value = null) =>
        http =>
        {
            http.Response.StatusCode = status;
            if (header is not null)
            {
                http.Response.Headers[header] = value;
            }

            return Task.CompletedTask;
        };

    public static Task HangAsync(HttpContext http) => Task.Delay(Timeout.Infinite, http.RequestAborted);

    public Task AwaitAttemptsAsync(int count) =>
        Eventually.UntilAsync(() => Task.FromResult(Attempts.Count), attempts => attempts >= count);

    public Task AwaitAcceptedAsync(int changes) =>
        Eventually.UntilAsync(
            () => Task.FromResult(Accepted.DistinctBy(one => one.Id).Count()),
            count => count >= changes
        );

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task ReceiveAsync(HttpContext http)
    {
        var answer = Answer;
        using var body = new StreamReader(http.Request.Body);
        var headers = new HeaderDictionary(http.Request.Headers.ToDictionary(StringComparer.OrdinalIgnoreCase));
        var delivery = new Delivery(await body.ReadToEndAsync(), headers);
        Attempts.Enqueue(delivery);
        await answer(http);
        if (http.Response.StatusCode < 300)
        {
            Accepted.Enqueue(delivery);
        }
    }
}
