using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpringQms.Server.Tests.Faults;

/// <summary>Sends mutations to nodes that may be down, and keeps count of those that got no result.</summary>
internal sealed class Attempts(TwoNodes nodes)
{
    /// <summary>The codes of the answers that were failures; "cut" where there was no answer.</summary>
    public ConcurrentQueue<string> Failures { get; } = [];

    /// <summary>The mutation's payload, from whichever node first gives one.</summary>
    public Task<JsonNode> SendAsync(string user, int firstNode, string mutation, object variables) =>
        Eventually.UntilAsync(
            () => TryAsync(nodes.As(user, firstNode++ % 2), mutation, variables),
            payload => payload is not null
        );

    private async Task<JsonNode> TryAsync(Client client, string mutation, object variables)
    {
        try
        {
            var answer = await client.AskAsync(mutation, variables);
            if (answer["errors"] is null)
            {
                return answer["data"].AsObject().Single().Value;
            }

            Assert.True(answer.ErrorCode() == "UNAVAILABLE", answer.Text());
            Failures.Enqueue(answer.ErrorCode());
        }
        catch (Exception error) when (error is HttpRequestException or IOException or JsonException or SocketException)
        {
            Failures.Enqueue("cut");
        }

        return null;
    }
}
