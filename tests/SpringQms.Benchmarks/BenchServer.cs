using System.Diagnostics;
using System.Net.Http.Headers;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SpringQms.Calculations;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Benchmarks;

/// <summary>The real `springqms serve`, with its usual settings but for the limit on one user's requests.</summary>
internal sealed class BenchServer(Process process, HttpClient http) : IDisposable
{
    private static readonly JsonSerializerOptions Requests = new(Json.Full)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public long PeakMegabytes => TimedRun.PeakOf(process) >> 20;

    public static async Task<BenchServer> StartAsync(string database, string token)
    {
        Environment.SetEnvironmentVariable("SPRINGQMS_REQUESTS_PER_MINUTE", "100000000");
        var process = TimedRun.Start(database, "serve", "--port", "0");
        var address = await TimedRun.ReadyAsync(process);
        var http = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = address,
        };
        http.DefaultRequestHeaders.Authorization = new("Bearer", token);
        return new(process, http);
    }

    public static async Task<string> AddUserAsync(Commands commands, Role role)
    {
        var user = (
            await commands.ExecuteAsync(
                new CreateUser($"{role}-{Guid.NewGuid():N}", [role], $"{Guid.NewGuid()}"),
                Actor.Console
            )
        ).OrThrow();
        return (await commands.ExecuteAsync(new IssueToken("bench"), user)).OrThrow().Secret;
    }

    /// <summary>
    /// The operation's last field. A failure or a refusal stops the benchmark, since it would be quick.
    /// </summary>
    public async Task<JsonNode> AskAsync(string query, object variables = null, string token = null)
    {
        using var body = new ByteArrayContent(JsonSerializer.SerializeToUtf8Bytes(new { query, variables }, Requests));
        body.Headers.ContentType = new MediaTypeHeaderValue("application/json");
        using var request = new HttpRequestMessage(HttpMethod.Post, "/graphql") { Content = body };
        request.Headers.Authorization = token is null ? null : new("Bearer", token);
        using var response = await http.SendAsync(request);
        var answer = JsonNode.Parse(await response.Content.ReadAsByteArrayAsync());
        var fields = answer["errors"] is null ? answer["data"].AsObject().Select(field => field.Value).ToList() : [];
        return fields is [.., var last] && fields.TrueForAll(field => field is not null && field["errors"] is null)
            ? last
            : throw new InvalidOperationException(answer.ToJsonString());
    }

    /// <summary>A search that finds one lot leads to it; any other redirect is a failure.</summary>
    public async Task GetAsync(string address, string token)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address)
        {
            Headers = { Authorization = new("Bearer", token) },
        };
        using var response = await http.SendAsync(request);
        if (
            !response.IsSuccessStatusCode
            && response.Headers.Location?.OriginalString.StartsWith("/lot?", StringComparison.Ordinal) != true
        )
        {
            throw new InvalidOperationException($"{address}: {response.StatusCode}");
        }
    }

    public Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, string token)
    {
        request.Headers.Authorization = new("Bearer", token);
        return http.SendAsync(request);
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        http.Dispose();
    }
}
