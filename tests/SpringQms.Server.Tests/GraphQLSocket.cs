using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpringQms.Server.Tests;

/// <summary>A signed-in WebSocket that speaks graphql-transport-ws.</summary>
internal sealed class GraphQLSocket : IDisposable
{
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };

    public static async Task<GraphQLSocket> OpenAsync(Uri server, string token)
    {
        var opened = new GraphQLSocket();
        opened.socket.Options.AddSubProtocol("graphql-transport-ws");
        opened.socket.Options.SetRequestHeader("Authorization", $"Bearer {token}");
        await opened.socket.ConnectAsync(new UriBuilder(server) { Scheme = "ws", Path = "/graphql" }.Uri, Cancellation);
        await opened.SendAsync(new { type = "connection_init" });
        Assert.Equal("connection_ack", (string)(await opened.ReceiveAsync())["type"]);
        return opened;
    }

    /// <summary>The operation's first message.</summary>
    public async Task<string> AskAsync(string query, object variables = null)
    {
        var id = $"{Guid.NewGuid()}";
        await SendAsync(
            new
            {
                type = "subscribe",
                id,
                payload = new { query, variables },
            }
        );
        return (await Eventually.UntilAsync(ReceiveAsync, message => (string)message["id"] == id)).Text();
    }

    public void Dispose() => socket.Dispose();

    private Task SendAsync(object message) =>
        socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(message), WebSocketMessageType.Text, true, Cancellation);

    private async Task<JsonNode> ReceiveAsync()
    {
        await using var message = WebSocketStream.CreateReadableMessageStream(socket);
        return await JsonNode.ParseAsync(message, cancellationToken: Cancellation);
    }
}
