using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using SpringQms.Calculations;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>
/// The same questions, about parts picked at random, to a small store and a large one in turns. Parts come in families
/// of ten on a wire lot of their own; all are coiled on one machine.
/// </summary>
internal static class GrowthBenchmark
{
    private const int Family = 10,
        WarmTurns = 200,
        Turns = 600;
    private const string Original = "F0000000",
        Machine = "А5218",
        Listed = "nodes { number name status revision }";

    private static readonly Question[] Questions =
    [
        new(
            "part",
            "part(number: $text) { number status verification { verdict quantities { key value } } }",
            NumberOf,
            ["verification", "quantities"]
        ),
        new(
            "list",
            $"parts(first: 50, after: $text) {{ {Listed} }}",
            family => Cursor(Part.IdOf(NumberOf(family / 2))),
            ["nodes"]
        ),
        new(
            "list by status",
            $"parts(first: 50, filter: {{ kind: $text, status: [READY_FOR_APPROVAL] }}) {{ {Listed} }}",
            _ => "compression",
            ["nodes"]
        ),
        new("search by number", Search, family => Code(family)[1..], ["nodes"]),
        new("search by a common word", Search, _ => "пружина", ["nodes"]),
        new(
            "history",
            "part(number: $text) { history { nodes { version type at by hash } } }",
            NumberOf,
            ["history", "nodes"]
        ),
        new(
            "recall of a wire lot",
            $"wireLot(number: $text) {{ {Recall} }}",
            family => $"W-{Code(family)}",
            ["parts", "nodes"]
        ),
        new("recall of a machine", $"machine(name: $text) {{ {Recall} }}", _ => Machine, ["parts", "nodes"]),
    ];

    private static string Search => $"parts(first: 50, filter: {{ search: $text }}) {{ {Listed} }}";

    private static string Recall =>
        "parts { nodes { number } } lots { nodes { number status } } trials { nodes { id } } cards { nodes { hash } }";

    public static async Task RunAsync(int small, int large)
    {
        await using var postgres = new TestPostgres();
        var stores = new[] { await FillAsync(postgres, small), await FillAsync(postgres, large) };
        using var first = await BenchServer.StartAsync(stores[0].Database, stores[0].Token);
        using var second = await BenchServer.StartAsync(stores[1].Database, stores[1].Token);
        var (random, times) = (
            new Random(1),
            Array.ConvertAll(Questions, _ => (Small: new List<double>(), Large: new List<double>()))
        );
        for (var turn = 0; turn < WarmTurns + Turns; turn++)
        {
            foreach (var (question, taken) in Questions.Zip(times))
            {
                taken.Small.Add(await question.TimeAsync(first, random.Next(small / Family)));
                taken.Large.Add(await question.TimeAsync(second, random.Next(large / Family)));
            }
        }

        foreach (var (question, taken) in Questions.Zip(times))
        {
            var (before, after) = (
                taken.Small.Skip(WarmTurns).Percentile(0.95),
                taken.Large.Skip(WarmTurns).Percentile(0.95)
            );
            Targets.AtMost(
                1.5,
                $"growth of p95: {question.Name}",
                after / before,
                $"{before:F2} ms at {small:N0} parts, {after:F2} ms at {large:N0}"
            );
        }

        Targets.AtMost(
            400,
            $"memory at {large:N0} parts, MB",
            second.PeakMegabytes,
            $"the server's peak; {first.PeakMegabytes} MB at {small:N0}"
        );
    }

    // Spread over seven digits, as a plant's numbers are, and different for each family.
    private static string Code(int family) => $"F{family * 7_654_321L % 10_000_000:0000000}";

    private static string NumberOf(int family) => $"240-{Code(family)}-{family % Family}";

    private static string Cursor(string key) =>
        System.Buffers.Text.Base64Url.EncodeToString(System.Text.Encoding.UTF8.GetBytes(key));

    private static async Task<(string Database, string Token)> FillAsync(TestPostgres postgres, int parts)
    {
        var database = await postgres.CreateDatabaseAsync();
        using var host = await BenchStore.OpenAsync(database);
        await host.StartAsync();
        await AddFamilyAsync(host.Commands());
        var token = await BenchServer.AddUserAsync(host.Commands(), Role.Auditor);
        await host.StopAsync();
        var firstFamily = await BytesOfAsync(database);

        using var store = await GrownStore.OpenAsync(database, $"%{Original}%", (entry, family) =>
            (Entry)
                JsonSerializer.Deserialize(
                    JsonSerializer.Serialize(entry, entry.GetType(), Json.Stored).Replace(Original, Code(family)),
                    entry.GetType(),
                    Json.Stored
                )
        );
        await store.GrowToAsync(parts / Family);
        var events = long.Parse((await Sql.RunAsync(database, "select count(*) from mt_events"))[0], null);
        var bytes = await BytesOfAsync(database);
        Targets.AtMost(
            70,
            $"disk at {parts:N0} parts, kB a further part",
            (bytes - firstFamily) / 1000.0 / (parts - Family),
            $"{events:N0} events in {bytes / 1_000_000:N0} MB"
        );
        return (database, token);
    }

    private static async Task<long> BytesOfAsync(string database) =>
        long.Parse((await Sql.RunAsync(database, "select pg_database_size(current_database())"))[0], null);

    private static async Task AddFamilyAsync(Commands commands)
    {
        Actor technologist = new("technologist", "Technologist", [Role.Technologist, Role.Inspector]),
            approver = new("approver", "Approver", [Role.Approver]);
        foreach (var (index, number) in Enumerable.Range(0, Family).Select(index => (index, $"240-{Original}-{index}")))
        {
            await DoAsync(new SubmitPart(Examples.Valve with { PartNumber = number }));
            await DoAsync(
                new RecordTrialCoil($"W-{Original}", Examples.ValveCoiled, 26.4, Machine) { PartNumber = number }
            );
            await DoAsync(new RecordHeatTreatment(420, 30, Examples.ValveTreated) { PartNumber = number });
            var tested = await DoAsync(
                new RecordLoadTest(3, Examples.ValveTreated, Examples.ValveLoaded) { PartNumber = number }
            );
            if (index > 0)
            {
                (await commands.ExecuteAsync(new ApproveCard(number, tested.Version + 1), approver)).OrThrow();
            }
        }

        await DoAsync(new OpenLot($"240-{Original}-1", $"L-{Original}", $"W-{Original}", 1000, Machine));

        async Task<T> DoAsync<T>(Command<T> command)
            where T : class => (await commands.ExecuteAsync(command, technologist)).OrThrow();
    }

    /// <summary>
    /// The list at the end of <paramref name="Found"/> must hold something, since an empty answer would be quick.
    /// </summary>
    private sealed record Question(string Name, string Field, Func<int, string> Text, string[] Found)
    {
        public async Task<double> TimeAsync(BenchServer server, int family)
        {
            var start = Stopwatch.GetTimestamp();
            var answer = await server.AskAsync($"query ($text: String!) {{ {Field} }}", new { text = Text(family) });
            var taken = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            return Found.Aggregate(answer, (node, name) => node[name]) is JsonArray { Count: > 0 }
                ? taken
                : throw new InvalidOperationException($"{Name}: {answer}");
        }
    }
}
