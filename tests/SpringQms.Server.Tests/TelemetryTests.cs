using System.Collections.Concurrent;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace SpringQms.Server.Tests;

public class TelemetryTests(TestPostgres postgres)
{
    [Fact]
    public async Task logs_traces_and_metrics_tell_what_happened_and_hold_no_secret()
    {
        // OTLP is protobuf, in which texts stand as they are.
        var received = new ConcurrentDictionary<string, string>();
        await using var collector = await LocalServer.StartAsync(app =>
            app.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
            {
                var body = await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync();
                received.AddOrUpdate(signal, body, (_, earlier) => earlier + body);
            })
        );
        using var folder = new TemporaryFolder();
        var database = await postgres.CopyEmptyStoreAsync();
        var token = await Executable.AddUserAsync("technologist", folder.Path, database);
        await using var server = await Executable.ListenAsync(
            "serve",
            folder.Path,
            database,
            ("SPRINGQMS_LOG", "json"),
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf")
        );
        var user = new Client(server.Address, token);

        var signedIn = await user.SendAsync(
            HttpMethod.Post,
            "/auth/sign-in",
            new { name = "technologist", password = RunningApi.Password }
        );
        var session = (string)(await signedIn.Content.ReadFromJsonAsync<JsonNode>(Cancellation))["token"];
        await user.SendAsync(HttpMethod.Get, "/parts?code=secret-in-a-query");
        await user.DoAsync("Submit", new { drawing = Valve });
        await user.PartAsync(Valve.PartNumber, "VERIFIED");
        await user.QueryAsync(
            $$"""
            mutation {
              changePassword(input: { name: "technologist", password: "a new secret phrase", currentPassword: "{{RunningApi.Password}}" }) { user { name } }
            }
            """
        );
        Assert.Equal(0, await server.StopAsync());

        var lines = server
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line))
            .ToList();
        var submitted = Assert.Single(lines, line => (string)line["State"]["Command"] == "SubmitPart");
        Assert.Equal(
            ("technologist", "ACCEPTED"),
            ((string)submitted["State"]["User"], (string)submitted["State"]["Outcome"])
        );
        Assert.Matches("^[0-9a-f]{32}$", (string)submitted["Scopes"][0]["TraceId"]);
        Assert.Contains(lines, line =>
            (string)line["State"]["Path"] == "/parts" && (int)line["State"]["Status"] == 200
        );
        Assert.All(lines, line => Assert.Equal("Information", (string)line["LogLevel"]));

        Assert.All(["POST /graphql", "SubmitPart", "fact-recorded", "mt_events"], span =>
            Assert.Contains(span, received["traces"])
        );
        Assert.DoesNotContain("wolverine_nodes", received["traces"]);
        Assert.All(
            [
                "springqms.reaction.lag",
                "springqms.reactions.dead_letters",
                "springqms.commands",
                "http.server.request.duration",
            ],
            metric => Assert.Contains(metric, received["metrics"])
        );

        // No backup has been made, and a gauge's value follows its name within a hundred bytes.
        var infinite = Encoding.Latin1.GetString(BitConverter.GetBytes(double.PositiveInfinity));
        Assert.All(["backup", "checkpoint"], kind =>
            Assert.Matches($@"(?s)springqms\.{kind}\.age.{{1,100}}{Regex.Escape(infinite)}", received["metrics"])
        );

        var everything = server.Output + string.Concat(received.Values);
        var databasePassword = $"Password={new Npgsql.NpgsqlConnectionStringBuilder(database).Password}";
        Assert.All(
            [token, session, RunningApi.Password, "a new secret phrase", "secret-in-a-query", databasePassword],
            secret => Assert.DoesNotContain(secret, everything)
        );
    }
}
