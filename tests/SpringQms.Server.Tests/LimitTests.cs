using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Tests;

public class LimitTests(RunningApi api, TestPostgres postgres) : IClassFixture<RunningApi>
{
    public static TheoryData<string, string> Excesses =>
        new()
        {
            { "{ parts(first: 201) { nodes { number } } }", "HC0051" },
            {
                "{ parts(first: 200) { nodes { nonconformances(first: "
                    + "200) { nodes { history(first: 200) { nodes { type } } } } } } }",
                "HC0047"
            },
            {
                $"{{ part(number: "
                    + $"\"1\") {{ {Repeat("nonconformances(first: 1) { nodes { part { ", 5)} number {Repeat("} } }", 5)} }} }}",
                "depth"
            },
            { $"{{ {Repeat("__typename ", 3000)} }}", "2048" },
            { $"{{ parts(filter: {{ status: {Repeat("[", 20_000)} }}) {{ totalCount }} }}", "depth" },
        };

    [Theory]
    [MemberData(nameof(Excesses))]
    public async Task a_query_past_a_limit_is_refused_with_its_cause(string query, string cause)
    {
        var answer = await api.Technologist.AskAsync(query);

        Assert.Contains(cause, answer["errors"][0].Text());
        Assert.Null(answer["data"]?.AsObject().SingleOrDefault().Value);
    }

    [Theory]
    [InlineData("/graphql", 29_100_000, false)]
    [InlineData("/auth/sign-in", 70_000, false)]
    [InlineData("/auth/sign-in", 70_000, true)]
    public async Task a_request_that_is_too_large_is_refused(string path, int bytes, bool isChunked)
    {
        using var http = new HttpClient(
            new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) }
        );
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(api.Address, path))
        {
            Content = new StringContent(
                $$"""{"name": "{{new string('x', bytes)}}"}""",
                Encoding.UTF8,
                "application/json"
            ),
            Headers = { ExpectContinue = true, TransferEncodingChunked = isChunked },
        };
        request.Headers.Authorization = new(
            "Bearer",
            (await api.AddUserAsync($"{Guid.NewGuid():N}", Role.Auditor)).Secret
        );

        using var response = await http.SendAsync(request, Cancellation);

        Assert.Equal((HttpStatusCode.RequestEntityTooLarge, "TOO_LARGE"), await ReadAsync(response));
    }

    [Theory]
    [InlineData("/papers/card.pdf")]
    [InlineData("/papers/card.pdf?number=1&revision=first")]
    [InlineData("/dossiers/part.zip?number=1&lang=de")]
    public async Task a_route_says_which_parameter_it_cannot_read(string path) =>
        Assert.Equal(
            (HttpStatusCode.BadRequest, "UNREADABLE"),
            await ReadAsync(await api.Technologist.SendAsync(HttpMethod.Get, path))
        );

    [Fact]
    public async Task a_users_backlog_holds_up_nobody_else()
    {
        var greedy = new Client(api.Address, (await api.AddUserAsync("greedy", Role.Auditor)).Secret);
        Task<System.Text.Json.Nodes.JsonNode[]> backlog;

        // Only a verification reads this table, so the first of them stops at it.
        await using (var holder = await Sql.OpenAsync(api.Database))
        {
            await holder.RunAsync("begin; lock table mt_doc_mapping");
            backlog = Task.WhenAll(
                Enumerable.Range(0, 70).Select(_ => greedy.QueryAsync("{ verifyTrail { isWhole } }"))
            );
            await Eventually.UntilAsync(
                () =>
                    Sql.RunAsync(
                        api.Database,
                        "select pid from pg_locks where not granted and database = (select oid from pg_database where datname = current_database())"
                    ),
                waiting => waiting is not []
            );

            await api.Technologist.DoAsync("Submit", new { drawing = Valve.Renumbered() });
            Assert.False(backlog.IsCompleted);
        }

        Assert.All(await backlog, report => Assert.True((bool)report["isWhole"]));
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("127.0.0.0/8", true)]
    [InlineData("10.0.0.5", false)]
    public async Task behind_a_tls_proxy_the_forms_cookie_is_secure(string proxies, bool isBelieved)
    {
        await using var behind = proxies is null
            ? null
            : await RunningApi.StartAsync(postgres, ("SPRINGQMS_PROXIES", proxies));
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            DefaultRequestHeaders = { { "X-Forwarded-Proto", "https" }, { "X-Forwarded-For", "192.0.2.7" } },
        };

        using var page = await http.GetAsync(new Uri((behind ?? api).Address, "/sign-in"), Cancellation);

        Assert.Equal(isBelieved, Assert.Single(page.Headers.GetValues("Set-Cookie")).Contains("; secure"));
    }

    [Fact]
    public async Task a_browsers_session_opens_no_graphql()
    {
        var authenticator =
            Microsoft.Extensions.DependencyInjection.ServiceProviderServiceExtensions.GetRequiredService<Authenticator>(
                api.Services
            );
        var session = (await authenticator.SignInBrowserAsync("approver", RunningApi.Password, Cancellation)).OrThrow();

        Assert.Equal(
            "UNAUTHENTICATED",
            (await new Client(api.Address, session.Secret).AskAsync("{ me { name } }")).ErrorCode()
        );
    }

    [Fact]
    public async Task one_user_holds_at_most_200_requests_open()
    {
        var user = new Client(api.Address, (await api.AddUserAsync("many-windows", Role.Auditor)).Secret);
        var open = await Task.WhenAll(
            Enumerable
                .Range(0, 200)
                .Select(_ =>
                    user.SendAsync(
                        HttpMethod.Post,
                        "/graphql",
                        new { query = "subscription { importProgress { done } }" },
                        "text/event-stream"
                    )
                )
        );

        Assert.All(open, response => Assert.Equal(HttpStatusCode.OK, response.StatusCode));
        Assert.Equal("TOO_MANY_REQUESTS", (await user.AskAsync("{ me { name } }")).ErrorCode());
        Assert.Null((await api.Technologist.AskAsync("{ me { name } }")).ErrorCode());
        Array.ForEach(open, response => response.Dispose());
        await Eventually.UntilAsync(() => user.AskAsync("{ me { name } }"), answer => answer.ErrorCode() is null);
    }

    [Fact]
    public async Task a_user_past_the_minutes_allowance_is_told_to_wait_over_every_door_and_others_are_served()
    {
        await using var strict = await RunningApi.StartAsync(postgres, ("SPRINGQMS_REQUESTS_PER_MINUTE", "2"));
        var token = (await strict.AddUserAsync("runaway", Role.Auditor)).Secret;
        var runaway = new Client(strict.Address, token);
        using var socket = await GraphQLSocket.OpenAsync(strict.Address, token);
        Assert.Null((await runaway.AskAsync("{ me { name } }")).ErrorCode());

        var refused = await Eventually.UntilAsync(
            () => runaway.SendAsync(HttpMethod.Get, "/exports/parts.csv"),
            answer => !answer.IsSuccessStatusCode
        );
        Assert.Equal((HttpStatusCode.TooManyRequests, "TOO_MANY_REQUESTS"), await ReadAsync(refused));
        Assert.NotNull(refused.Headers.RetryAfter);
        Assert.Contains(
            "2 requests a minute",
            await (await runaway.SendAsync(HttpMethod.Get, "/parts")).Content.ReadAsStringAsync(Cancellation)
        );
        Assert.Contains("TOO_MANY_REQUESTS", await socket.AskAsync("{ me { name } }"));
        Assert.Null((await strict.Technologist.AskAsync("{ me { name } }")).ErrorCode());

        // Sign-ins have an allowance of their own, which a form without its token uses up as well.
        await Task.WhenAll(
            Enumerable.Range(0, 300).Select(_ => strict.Anonymous.SendAsync(HttpMethod.Post, "/sign-in"))
        );
        await Eventually.UntilAsync(
            () => strict.Anonymous.SendAsync(HttpMethod.Post, "/sign-in"),
            answer => answer.StatusCode == HttpStatusCode.TooManyRequests
        );
    }

    [Theory]
    [InlineData("SPRINGQMS_LOG", "xml")]
    [InlineData("SPRINGQMS_LOG_LEVEL", "all")]
    [InlineData("SPRINGQMS_REQUESTS_PER_MINUTE", "0")]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT", "collector:4317")]
    [InlineData("SPRINGQMS_OIDC_ISSUER", "http://login.invalid")]
    public void a_wrong_setting_is_named(string name, string value) =>
        Assert.StartsWith(
            name,
            Assert.Throws<OperatorException>(() => ServerSettings.Read(asked => asked == name ? value : null)).Message
        );

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static async Task<(HttpStatusCode, string)> ReadAsync(HttpResponseMessage response) =>
        (response.StatusCode, (await response.Content.ReadFromJsonAsync<JsonNode>(Cancellation)).ErrorCode());
}
