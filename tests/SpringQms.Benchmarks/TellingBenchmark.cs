using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using SpringQms.Quality.Users;
using SpringQms.Quality.Webhooks;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>
/// A server that tells the ERP of its changes beside one that tells nobody, in turns. A round ends when the receiver
/// has all its changes, so that work which is merely put off is counted too, and so is up to a second of waiting.
/// </summary>
internal sealed class TellingBenchmark(BenchServer server, string database, string inspector) : IDisposable
{
    private const int WarmRounds = 2,
        Rounds = 5,
        Submissions = 1500,
        Parts = 100,
        Lots = 1500;

    /// <summary>It is opened, released and shipped.</summary>
    private const int ChangesOfLot = 3;

    private const string Life = """
        mutation ($part: String!, $lot: String!, $readings: [ReadingInput!]!) {
          openLot(input: { partNumber: $part, lot: $lot, wireLot: $part, quantity: 100 }) { errors { message } }
          recordInspection(input: { lot: $lot, readings: $readings }) { errors { message } }
          releaseLot(input: { lot: $lot }) { errors { message } }
          shipSprings(input: { lot: $lot, quantity: 100, customer: "Engine works" }) { errors { message } }
        }
        """;

    private static int received;

    public static async Task RunAsync()
    {
        await using var postgres = new TestPostgres();
        await using var receiver = await StartReceiverAsync();
        using var silent = await StartAsync(await postgres.CreateDatabaseAsync(), webhook: null);
        using var telling = await StartAsync(await postgres.CreateDatabaseAsync(), new(receiver.Urls.Single()));
        List<(double On, double Off)> submissions = [],
            lots = [];
        for (var round = 0; round < WarmRounds + Rounds; round++)
        {
            var due = (round + 1) * Lots * ChangesOfLot;
            submissions.Add((await telling.SubmitAsync(round), await silent.SubmitAsync(round)));
            lots.Add((await telling.MakeLotsAsync(round, due), await silent.MakeLotsAsync(round, changesDue: 0)));
            Console.WriteLine($"telling and silent, a second: {submissions[^1]} submissions, {lots[^1]} lots");
        }

        Targets.AtLeastInMedian(0.9, "submissions, with a webhook / without", submissions.Skip(WarmRounds));
        Targets.AtLeastInMedian(0.9, "shipped lots, with a webhook / without", lots.Skip(WarmRounds));
    }

    public void Dispose() => server.Dispose();

    private static async Task<WebApplication> StartReceiverAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        var app = builder.Build();
        app.Run(_ =>
        {
            Interlocked.Increment(ref received);
            return Task.CompletedTask;
        });
        await app.StartAsync();
        return app;
    }

    private static async Task<TellingBenchmark> StartAsync(string database, Uri webhook)
    {
        using var store = await BenchStore.OpenAsync(database);
        var commands = store.Commands();
        Environment.SetEnvironmentVariable(WebhookHosts.Setting, webhook?.Authority);
        var server = await BenchServer.StartAsync(
            database,
            await BenchServer.AddUserAsync(commands, Role.Technologist)
        );
        Environment.SetEnvironmentVariable(WebhookHosts.Setting, null);
        var bench = new TellingBenchmark(server, database, await BenchServer.AddUserAsync(commands, Role.Inspector));
        await bench.AdoptPartsAsync(await BenchServer.AddUserAsync(commands, Role.Approver));
        if (webhook is not null)
        {
            const string add = "mutation ($url: String!) { addWebhook(input: { url: $url }) { errors { message } } }";
            await server.AskAsync(add, new { url = webhook }, await BenchServer.AddUserAsync(commands, Role.Admin));
        }

        return bench;
    }

    private async Task AdoptPartsAsync(string approver)
    {
        const string adopt = """
            mutation ($numbers: [String!]!) {
              adoptParts(input: { partNumbers: $numbers, approval: "Card 1", reason: "Made for years." }) { errors { message } }
            }
            """;
        var numbers = Enumerable.Range(0, Parts).Select(index => $"P{index}").ToList();
        await Task.WhenAll(numbers.Select(number => ThroughputBenchmark.SubmitAsync(server, number)));
        await server.AskAsync(adopt, new { numbers }, approver);
    }

    private Task<double> SubmitAsync(int round) =>
        ThroughputBenchmark.RateAsync(
            Submissions,
            index => ThroughputBenchmark.SubmitAsync(server, $"S{round}-{index}"),
            () => ThroughputBenchmark.AllVerifiedAsync(database)
        );

    private Task<double> MakeLotsAsync(int round, int changesDue)
    {
        Calculations.Process.Reading[] readings =
        [
            Examples.Read("outerDiameter", 38.6),
            .. Examples.ValveLoaded,
            Examples.Read("wireDiameter", 4.5),
            Examples.Read("totalCoils", 8.5),
        ];
        return ThroughputBenchmark.RateAsync(
            Lots,
            index =>
                server.AskAsync(
                    Life,
                    new
                    {
                        part = $"P{index % Parts}",
                        lot = $"L{round}-{index}",
                        readings,
                    },
                    inspector
                ),
            () => Eventually.UntilAsync(() => Task.FromResult(received), count => count >= changesDue)
        );
    }
}
