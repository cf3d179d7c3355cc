using SpringQms.Quality.Tests.Simulation;

namespace SpringQms.Server.Tests.Faults;

/// <summary>`scripts/soak` runs this with many more kills.</summary>
[Collection(nameof(TwoNodes))]
public class SoakTests(TwoNodes nodes)
{
    private const int Shops = 2;
    private const int SeedsOfShop = 10_000;

    private static int Kills => Setting("SPRINGQMS_SOAK_KILLS", 2);

    private static int Seed => Setting("SPRINGQMS_SOAK_SEED", 1);

    [Fact]
    public async Task whatever_is_killed_each_acknowledged_command_is_there_once_and_no_rule_is_broken()
    {
        foreach (var user in new[] { Technologist, Approver, Inspector, Operator, Approvers.HeadOfQuality })
        {
            await nodes.AddAsync(user.Name, [.. user.Roles]);
        }

        var earlierRequests = await TransactionsByRequestAsync();
        var plant = new RemotePlant(nodes);
        var systems = await Task.WhenAll(Enumerable.Range(0, Shops).Select(_ => SystemOnStore.SetUpAsync(plant)));
        var shops = systems.Select(_ => new Tally()).ToList();
        using var over = new CancellationTokenSource();
        var working = Enumerable
            .Range(0, Shops)
            .Select(shop => Task.Run(() => WorkAsync(systems[shop], Seed * Shops + shop, shops[shop], over.Token)))
            .ToList();

        var random = new Random(Seed);
        for (var kill = 0; kill < Kills && !working.Exists(shop => shop.IsCompleted); kill++)
        {
            var aim = shops.Sum(shop => shop.Commands) + random.Next(5, 40);
            await Eventually.UntilAsync(
                () => Task.FromResult(shops.Sum(shop => shop.Commands)),
                done => done >= aim || working.Exists(shop => shop.IsCompleted)
            );
            await Task.Delay(random.Next(50), Cancellation);
            await (kill % 2 == 0 ? KillNodeAsync(random.Next(2)) : nodes.CrashPostgresAsync());
        }

        await over.CancelAsync();
        await Task.WhenAll(working);
        await CheckAsync(plant, earlierRequests);
        await nodes.RecoverAsync();
        TestContext.Current.TestOutputHelper.WriteLine(
            $"Kills: {Kills}; acknowledged: {plant.Acknowledged.Count}; refused: {plant.Refused.Count}; "
                + $"sent again: {plant.Failures.Count}.\n"
                + string.Join('\n', shops)
        );
    }

    private static int Setting(string name, int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), out var given) ? given : usual;

    /// <summary>Lives through one episode after another. The last one is ended early, with all its questions.</summary>
    private static async Task WorkAsync(SystemOnStore system, int shop, Tally tally, CancellationToken over)
    {
        for (var seed = shop * SeedsOfShop; !over.IsCancellationRequested; seed++)
        {
            var failure = await new Episode(system, seed, tally, name: $"{seed}").RunAsync(over);
            Assert.True(failure is null, $"{failure}");
        }
    }

    private Task KillNodeAsync(int node)
    {
        nodes.Nodes[node].Kill();
        return nodes.ReviveAsync(node);
    }

    /// <summary>Each stored request's id, and the number of transactions that wrote its events.</summary>
    private Task<List<string>> TransactionsByRequestAsync()
    {
        const string transactions = """
            select data -> 'stamp' ->> 'requestId' || ' ' || count(distinct xmin::text) from mt_events
            where data -> 'stamp' ? 'requestId' group by data -> 'stamp' ->> 'requestId'
            """;
        return Sql.RunAsync(nodes.Database, transactions);
    }

    private async Task CheckAsync(RemotePlant plant, List<string> earlierRequests)
    {
        Assert.Equal(
            plant.Acknowledged.Select(id => $"{id} 1").Concat(earlierRequests).Order(),
            (await TransactionsByRequestAsync()).Order()
        );
        Assert.NotEmpty(plant.Failures);
        Assert.Empty(await Sql.RunAsync(nodes.Database, "select id from wolverine.wolverine_dead_letters"));
        Assert.Equal(
            ["0"],
            await Sql.RunAsync(
                nodes.Database,
                "select count(*) - coalesce(max(ordinal) % 1000000, 0) from mt_doc_nonconformance"
            )
        );
        var verified = await Executable.RunAsync(["audit", "verify"], nodes.Database);
        Assert.True(verified.ExitCode == 0, verified.Output);
    }
}
