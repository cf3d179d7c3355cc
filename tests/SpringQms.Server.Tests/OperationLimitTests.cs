using System.Collections.Concurrent;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests;

public sealed class OperationLimitTests : IAsyncLifetime
{
    private readonly SkippingClock clock = new();
    private readonly RunningApi api;

    public OperationLimitTests(TestPostgres postgres) => api = new(postgres) { Clock = clock };

    public ValueTask InitializeAsync() => api.InitializeAsync();

    public ValueTask DisposeAsync() => api.DisposeAsync();

    [Fact]
    public async Task a_query_is_stopped_after_a_minute_and_a_verification_goes_on()
    {
        await using var holder = await Sql.OpenAsync(api.Database);
        await holder.RunAsync("begin; lock table mt_doc_gauge");
        var query = api.Technologist.AskAsync("""{ gauge(number: "1") { name } }""");
        var verification = api.As(Role.Auditor).QueryAsync("{ verifyTrail { isWhole } }");
        await Eventually.UntilAsync(
            () => holder.RunAsync("select pid from pg_locks where not granted and relation = 'mt_doc_gauge'::regclass"),
            waiting => waiting.Count == 2
        );

        clock.EndMinutes();
        var stopped = await query;
        await holder.RunAsync("commit");

        Assert.Equal("UNAVAILABLE", stopped.ErrorCode());
        Assert.Contains("took more than a minute", stopped.Text());
        Assert.True((bool)(await verification)["isWhole"]);
    }

    [Fact]
    public async Task only_a_request_with_a_file_may_be_large_over_http_and_over_a_socket()
    {
        const string plain = "query ($text: String!) { part(number: $text) { number } }";
        const string withFile =
            """query ($text: String!) { measurementFile(file: { name: "a.dfq", base64: $text }) { __typename } }""";
        var variables = new { text = new string('x', 5 << 20) };
        using var socket = await GraphQLSocket.OpenAsync(
            api.Address,
            (await api.AddUserAsync("large", Role.Technologist)).Secret
        );

        Assert.Equal("TOO_LARGE", (await api.Technologist.AskAsync(plain, variables)).ErrorCode());
        Assert.Equal("UNREADABLE", (await api.Technologist.AskAsync(withFile, variables)).ErrorCode());
        Assert.Contains("TOO_LARGE", await socket.AskAsync(plain, variables));
        Assert.Contains("TOO_LARGE", await socket.AskAsync($"{{ part(number: \"{variables.text}\") {{ number }} }}"));
        Assert.Contains("UNREADABLE", await socket.AskAsync(withFile, variables));
    }

    /// <summary>The system's clock, whose timers of one minute can be made to run out at once.</summary>
    private sealed class SkippingClock : TimeProvider
    {
        private readonly ConcurrentQueue<ITimer> minutes = [];

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            var timer = base.CreateTimer(callback, state, dueTime, period);
            if (dueTime == TimeSpan.FromMinutes(1))
            {
                minutes.Enqueue(timer);
            }

            return timer;
        }

        public void EndMinutes()
        {
            foreach (var timer in minutes)
            {
                timer.Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan);
            }
        }
    }
}
