using System.Net.Sockets;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Operating;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests;

/// <summary>What a proxy, a pooler, a monitor and a careless client need of the server.</summary>
public class SurroundingsTests(RunningApi api) : IClassFixture<RunningApi>
{
    [Theory]
    [InlineData("jit=off", true)]
    [InlineData("temp_file_limit=0", false)] // PostgreSQL then refuses to write a file, as it does on a full disk.
    [InlineData("default_transaction_read_only=on", false)]
    public async Task a_server_is_ready_only_while_its_database_can_store(string setting, bool isReady)
    {
        await using var connection = new NpgsqlConnection($"{api.Database};Pooling=false;Options=-c {setting}");

        Assert.Equal(isReady, await Health.CanStoreAsync(connection, Cancellation));
    }

    [Fact]
    public void a_refusal_tells_a_full_disk_from_a_database_that_is_away_and_blames_it_for_no_web_service()
    {
        var refused = new SocketException((int)SocketError.ConnectionRefused);
        var full = new PostgresException("could not extend file", "ERROR", "ERROR", PostgresErrorCodes.DiskFull);

        Assert.StartsWith("The database's disk is full", RequestRefusal.For(full).Fault.Message.En);
        Assert.StartsWith("The database does not answer", RequestRefusal.For(refused).Fault.Message.En);
        Assert.False(Outage.Caused(new HttpRequestException("The provider is away.", refused)));
    }

    [Fact]
    public async Task a_connection_has_its_settings_without_the_parameters_that_a_pooler_refuses()
    {
        const string settings = """
            select name || ' ' || setting || ' ' || source from pg_settings where name in ('jit', 'search_path') order by 1
            """;
        await using var session = api.Services.GetRequiredService<IDocumentStore>().QuerySession();

        var made = await session.AdvancedSql.QueryAsync<string>(settings, Cancellation);

        Assert.Equal(["jit off session", "search_path public session"], made);
    }

    [Fact]
    public void a_file_in_the_current_folder_is_never_taken_for_a_systems_program()
    {
        var beside = Path.GetFileName(Directory.GetFiles(Environment.CurrentDirectory)[0]);

        Assert.Throws<OperatorException>(() => Subprocess.OnPath(beside));
    }

    [Fact]
    public async Task a_proxy_is_asked_to_pass_each_event_of_a_subscription_on_at_once()
    {
        var query = """subscription { partChanged(number: "ANY") { version } }""";

        using var events = await api.Technologist.SendAsync(
            HttpMethod.Post,
            "/graphql",
            new { query },
            "text/event-stream"
        );

        Assert.Equal(["no"], events.Headers.GetValues("X-Accel-Buffering"));
    }

    [Theory]
    [InlineData(@"a\ud83d", "UNREADABLE")]
    [InlineData(@"\ude00a", "UNREADABLE")]
    [InlineData(@"a\ud83d\ude00", null)]
    public async Task half_a_surrogate_pair_in_a_variable_is_refused_with_its_cause(string text, string code)
    {
        var request = $$"""
            {"query": "query ($n: String!) { part(number: $n) { number } }", "variables": {"n": "{{text}}"} }
            """;

        var answer = await api.Technologist.AskRawAsync(request);

        Assert.Equal(code, answer.ErrorCode());
    }
}
