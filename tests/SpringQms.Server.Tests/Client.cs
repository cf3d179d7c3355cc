using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Server.Tests;

/// <summary>One user's view of a running server.</summary>
public sealed class Client(Uri server, string token)
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });
    private static readonly JsonSerializerOptions Requests = new(Json.Full)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };
    private static readonly string Operations = File.ReadAllText(
        Path.Combine(Repository, "examples/operations.graphql")
    );

    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public Task<HttpResponseMessage> SendAsync(HttpMethod method, string path, object body = null, string accept = null)
    {
        var request = new HttpRequestMessage(method, new Uri(server, path))
        {
            Content = body as HttpContent ?? (body is null ? null : JsonContent.Create(body, options: Requests)),
        };
        request.Headers.Authorization = token is null ? null : new("Bearer", token);
        request.Headers.Accept.ParseAdd(accept ?? "application/json");
        return Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, Cancellation);
    }

    /// <summary>Opens a subscription, and gives a way to wait for the first event that holds a text.</summary>
    public async Task<Func<string, Task<string>>> SubscribeAsync(string query)
    {
        var response = await SendAsync(HttpMethod.Post, "/graphql", new { query }, "text/event-stream");
        var events = new StreamReader(await response.Content.ReadAsStreamAsync(Cancellation));
        return text =>
            Eventually.UntilAsync(async () => await events.ReadLineAsync(Cancellation), line => line.Contains(text));
    }

    /// <summary>The whole response, errors and all.</summary>
    public async Task<JsonNode> AskAsync(string query, object variables = null, string operationName = null)
    {
        using var response = await SendAsync(
            HttpMethod.Post,
            "/graphql",
            new
            {
                query,
                variables,
                operationName,
            }
        );
        return JsonNode.Parse(await response.Content.ReadAsStringAsync(Cancellation));
    }

    /// <summary>The response to a request that no serializer would write.</summary>
    public async Task<JsonNode> AskRawAsync(string json)
    {
        using var body = new StringContent(json, null, "application/json");
        using var response = await SendAsync(HttpMethod.Post, "/graphql", body);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync(Cancellation));
    }

    /// <summary>The value of the operation's one field.</summary>
    public async Task<JsonNode> QueryAsync(string query, object variables = null, string operationName = null)
    {
        var answer = await AskAsync(query, variables, operationName);
        Assert.True(answer["errors"] is null, answer["errors"]?.ToJsonString());
        return answer["data"].AsObject().Single().Value;
    }

    /// <summary>Runs an operation of examples/operations.graphql.</summary>
    public Task<JsonNode> RunAsync(string operation, object variables) => QueryAsync(Operations, variables, operation);

    public async Task<JsonNode> DoAsync(string operation, object variables)
    {
        var payload = await RunAsync(operation, variables);
        Assert.True(payload["errors"] is null, payload["errors"]?.ToJsonString());
        return payload;
    }

    public Task<JsonNode> PartAsync(string number, string status) =>
        Eventually.UntilAsync(() => RunAsync("Part", new { number }), part => (string)part?["status"] == status);

    /// <summary>Takes a valve spring up to its approval.</summary>
    public async Task<JsonNode> PrepareAsync(Drawing drawing)
    {
        var number = drawing.PartNumber;
        await DoAsync("Submit", new { drawing });
        await DoAsync(
            "TrialCoil",
            new
            {
                number,
                wireLot = "W-1",
                mandrel = 26.4,
                readings = ValveCoiled,
            }
        );
        await DoAsync(
            "HeatTreat",
            new
            {
                number,
                celsius = 420,
                minutes = 30,
                readings = ValveTreated,
            }
        );
        await DoAsync(
            "LoadTest",
            new
            {
                number,
                cycles = 3,
                before = ValveTreated,
                after = ValveLoaded,
            }
        );
        return await PartAsync(number, "READY_FOR_APPROVAL");
    }

    public Task<JsonNode> ApproveAsync(JsonNode part) =>
        DoAsync("Approve", new { number = (string)part["number"], version = (int)part["version"] });
}

internal static class JsonNodes
{
    public static string[] Each(this JsonNode list, string field) =>
        [.. (list is JsonObject ? list["nodes"] : list).AsArray().Select(item => item[field]?.ToString())];

    public static string ErrorCode(this JsonNode answer) => (string)answer["errors"]?[0]["extensions"]?["code"];

    public static string Text(this JsonNode node) => JsonSerializer.Serialize(node, Json.Full);
}
