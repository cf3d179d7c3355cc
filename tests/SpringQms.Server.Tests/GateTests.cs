using System.Net;
using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests;

public class GateTests(RunningApi api) : IClassFixture<RunningApi>
{
    [Theory]
    [InlineData("POST", "/graphql")]
    [InlineData("GET", "/graphql?sdl")]
    [InlineData("GET", "/graphql/schema.graphql")]
    [InlineData("GET", "/graphql?query={__typename}")]
    [InlineData("POST", "/auth/sign-out")]
    public async Task nothing_answers_without_a_user(string method, string path)
    {
        foreach (var token in new[] { null, "nonsense", "sq_00_00" })
        {
            Assert.Equal(
                HttpStatusCode.Unauthorized,
                (await new Client(api.Address, token).SendAsync(new(method), path)).StatusCode
            );
        }
    }

    [Fact]
    public async Task a_password_gives_a_token_until_sign_out()
    {
        var wrong = await api.Anonymous.SendAsync(
            HttpMethod.Post,
            "/auth/sign-in",
            new { name = "inspector", password = "wrong" }
        );
        var right = await api.Anonymous.SendAsync(
            HttpMethod.Post,
            "/auth/sign-in",
            new { name = "inspector", password = RunningApi.Password }
        );
        var session = new Client(
            api.Address,
            (string)(await right.Content.ReadFromJsonAsync<JsonNode>(Cancellation))["token"]
        );

        Assert.Equal(HttpStatusCode.Unauthorized, wrong.StatusCode);
        Assert.Equal(
            """{"name":"inspector","roles":["INSPECTOR"]}""",
            (await session.QueryAsync("{ me { name roles } }")).Text()
        );
        await session.SendAsync(HttpMethod.Post, "/auth/sign-out");
        Assert.Equal(
            "UNAUTHENTICATED",
            (string)(await session.AskAsync("{ me { name } }"))["errors"][0]["extensions"]["code"]
        );
    }

    [Fact]
    public async Task only_an_admin_or_an_auditor_sees_the_users()
    {
        const string users = "{ users { nodes { name tokens { label } } } }";
        await api.As(Role.Admin)
            .QueryAsync(
                """mutation { createUser(input: { name: "setter", roles: [INSPECTOR], password: "twelve letters" }) { user { name } } }"""
            );

        Assert.Contains("setter", (await api.As(Role.Auditor).QueryAsync(users)).Each("name"));
        Assert.Equal("FORBIDDEN", (string)(await api.Technologist.AskAsync(users))["errors"][0]["extensions"]["code"]);
    }

    [Fact]
    public async Task an_open_socket_does_not_outlive_its_token()
    {
        var issued = await api.AddUserAsync("listener", Role.Technologist);
        using var socket = new ClientWebSocket();
        socket.Options.Proxy = null;
        socket.Options.AddSubProtocol("graphql-transport-ws");
        socket.Options.SetRequestHeader("Authorization", $"Bearer {issued.Secret}");
        await socket.ConnectAsync(new UriBuilder(api.Address) { Scheme = "ws", Path = "/graphql" }.Uri, Cancellation);
        await SendAsync("""{"type":"connection_init"}""");
        await ReceiveAsync("connection_ack");
        await SendAsync(
            """{"type":"subscribe","id":"watch","payload":{"query":"subscription { partChanged(number: \"S-1\") { status } }"}}"""
        );
        await SendAsync("""{"type":"subscribe","id":"before","payload":{"query":"{ me { name } }"}}""");
        Assert.Contains("listener", await ReceiveAsync("before"));

        await api.As(Role.Admin)
            .QueryAsync(
                "mutation ($id: String!) { revokeToken(input: { tokenId: $id }) { token { id } } }",
                new { id = issued.Token.Id }
            );

        await api.Technologist.DoAsync("Submit", new { drawing = Valve with { PartNumber = "S-1" } });
        Assert.Contains("\"complete\"", await ReceiveAsync("watch"));
        await SendAsync("""{"type":"subscribe","id":"after","payload":{"query":"{ me { name } }"}}""");
        Assert.Equal(
            "UNAUTHENTICATED",
            (await socket.ReceiveAsync(new byte[4096], Cancellation)).CloseStatusDescription
        );

        Task SendAsync(string message) =>
            socket.SendAsync(Encoding.UTF8.GetBytes(message), WebSocketMessageType.Text, true, Cancellation);

        Task<string> ReceiveAsync(string about) =>
            Eventually.UntilAsync(
                async () =>
                {
                    var buffer = new byte[4096];
                    return Encoding.UTF8.GetString(buffer, 0, (await socket.ReceiveAsync(buffer, Cancellation)).Count);
                },
                message => message.Contains($"\"{about}\"")
            );
    }

    [Fact]
    public async Task the_schema_is_the_committed_one()
    {
        var path = Path.Combine(Repository, "docs/schema.graphql");
        var served = await (await api.Technologist.SendAsync(HttpMethod.Get, "/graphql?sdl")).Content.ReadAsStringAsync(
            Cancellation
        );
        if (Environment.GetEnvironmentVariable("SPRINGQMS_UPDATE_SCHEMA") == "1")
        {
            await File.WriteAllTextAsync(path, served, Cancellation);
        }

        Assert.Equal(await File.ReadAllTextAsync(path, Cancellation), served, ignoreLineEndingDifferences: true);
    }

    [Fact]
    public async Task every_type_field_and_value_is_described()
    {
        var schema = await api.Technologist.QueryAsync(
            "{ __schema { types { name description fields { name description } inputFields { name "
                + "description } enumValues { name description } } } }"
        );

        Assert.Empty(
            from type in schema["types"].AsArray()
            where !((string)type["name"]).StartsWith("__", StringComparison.Ordinal)
            from item in ((type["fields"] ?? type["inputFields"] ?? type["enumValues"])?.AsArray() ?? []).Append(type)
            where string.IsNullOrWhiteSpace((string)item["description"])
            select $"{type["name"]}.{item["name"]}"
        );
    }
}
