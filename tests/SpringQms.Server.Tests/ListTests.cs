using System.Net;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests;

public class ListTests(RunningApi api) : IClassFixture<RunningApi>, IAsyncLifetime
{
    private const string Parts =
        "query ($filter: PartFilterInput, $first: Int, $after: String) { parts(filter: "
        + "$filter, first: $first, after: $after) "
        + "{ totalCount nodes { number } pageInfo { hasNextPage endCursor } } }";

    private static readonly string[] Numbers = [.. Enumerable.Range(10, 12).Select(index => $"П-{index}")];

    public async ValueTask InitializeAsync()
    {
        if (await api.Technologist.RunAsync("Part", new { number = Numbers[0] }) is not null)
        {
            return;
        }

        foreach (var (index, number) in Numbers.Index())
        {
            if (index % 2 == 0)
            {
                await api.As(Role.Approver)
                    .ApproveAsync(await api.Technologist.PrepareAsync(Valve with { PartNumber = number }));
                continue;
            }

            await api.Technologist.DoAsync(
                "Submit",
                new
                {
                    drawing = Overstressed with
                    {
                        PartNumber = number,
                        Name = index == 1 ? "100% \\ годная'" : "Пружина",
                    },
                }
            );
            await api.Technologist.PartAsync(number, "NONCONFORMING");
        }

        await Eventually.UntilAsync(
            () =>
                Sql.RunAsync(
                    api.Database,
                    "select 1 from wolverine.wolverine_incoming_envelopes where status <> 'Handled'"
                ),
            left => left is []
        );
    }

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task cursors_walk_every_list_once_in_order()
    {
        Assert.Equal(Numbers, await WalkAsync("parts", "number"));
        Assert.Equal(
            Enumerable.Range(1, 6).Reverse().Select(serial => $"{serial:0000}"),
            (await WalkAsync("nonconformances", "number")).Select(number => number[^4..])
        );
        Assert.Equal(
            Enumerable.Range(1, 10).Select(version => $"{version}"),
            await WalkAsync("history", "version", "part(number: \"П-10\")")
        );
    }

    [Theory]
    [InlineData("п - 2", 2)]
    [InlineData("КЛАПАНА", 6)]
    [InlineData("%", 1)]
    [InlineData("\\", 1)]
    [InlineData("'", 1)]
    [InlineData("_", 0)]
    [InlineData("\0", 12)]
    public async Task search_takes_text_as_text(string search, int found) =>
        Assert.Equal(
            found,
            (int)(await api.Technologist.QueryAsync(Parts, new { filter = new { search } }))["totalCount"]
        );

    [Fact]
    public async Task filters_combine()
    {
        var parts = await api.Technologist.QueryAsync(
            """{ parts(filter: { search: "П-2", status: [APPROVED, IN_TRIAL], kind: "compression" }) { nodes { number } } }"""
        );
        var reports = await api.Technologist.QueryAsync(
            """{ nonconformances(filter: { partNumber: "п-13", status: OPEN, origin: VERIFICATION }) { totalCount } }"""
        );
        var closed = await api.Technologist.QueryAsync(
            "{ nonconformances(filter: { status: CLOSED }) { totalCount } }"
        );

        Assert.Equal(["П-20"], parts.Each("number"));
        Assert.Equal((1, 0), ((int)reports["totalCount"], (int)closed["totalCount"]));
    }

    [Theory]
    [InlineData(201, null, "maximum allowed items")]
    [InlineData(-1, null, "at least 0")]
    [InlineData(5, "not a cursor!", "not a cursor")]
    public async Task a_bad_page_is_refused_with_its_cause(int first, string after, string cause) =>
        Assert.Contains(
            cause,
            (string)(await api.Technologist.AskAsync(Parts, new { first, after }))["errors"][0]["message"]
        );

    [Fact]
    public async Task a_page_of_parts_costs_the_same_queries_however_long_it_is()
    {
        var queries = new QueryCounter();
        await using var counted = WebServer.Build(api.Database, new(IPAddress.Loopback, 0), new(), services =>
        {
            services.ConfigureMarten(store => store.Logger(queries));

            // Hot Chocolate sends a batch once no key has come for a moment, so a stalled thread would split it in two.
            // Here it waits a second.
            services
                .AddGraphQLServer()
                .AddDefaultBatchDispatcher(new() { BatchSettleTimeUs = 1_000_000, MaxBatchWaitTimeUs = 0 });
        });
        await counted.StartAsync(Cancellation);
        var technologist = api.As(Role.Technologist, new(counted.Urls.Single()));

        // One for the token and its user, then the page, cards in force, all cards, histories, reports and their parts.
        Assert.Equal((7, 7), (await CountAsync(2), await CountAsync(12)));

        async Task<int> CountAsync(int first)
        {
            queries.Statements.Clear();
            await technologist.QueryAsync(
                "query ($first: Int) { parts(first: $first) { nodes { verification { verdict } card { "
                    + "hash } cards { hash } history { nodes { type } } "
                    + "nonconformances { nodes { status part { number } } } } } }",
                new { first }
            );
            return queries.Statements.Count;
        }
    }

    private async Task<List<string>> WalkAsync(string list, string field, string owner = null)
    {
        var selection =
            $"{list}(first: 5, after: $after) {{ nodes {{ {field} }} pageInfo {{ hasNextPage endCursor }} }}";
        var (seen, after) = (new List<string>(), (string)null);
        do
        {
            var answer = await api.Technologist.QueryAsync(
                $"query ($after: String) {{ {(owner is null ? selection : $"{owner} {{ {selection} }}")} }}",
                new { after }
            );
            var page = owner is null ? answer : answer[list];
            seen.AddRange(page.Each(field));
            after = (bool)page["pageInfo"]["hasNextPage"] ? (string)page["pageInfo"]["endCursor"] : null;
        } while (after is not null);
        return seen;
    }
}
