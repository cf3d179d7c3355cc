using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using SpringQms.Quality.Users;
using SpringQms.Quality.Webhooks;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>
/// A server with a webhook and mail beside one that tells nobody, in turns. A submission causes neither, so lots are
/// timed too. The wait for the last message is measured apart, so that no work is hidden by being put off.
/// </summary>
internal sealed class TellingBenchmark(BenchServer server, string database, string inspector) : IDisposable
{
    private const int WarmRounds = 2,
        Rounds = 5,
        Submissions = 1500,
        Parts = 100,
        Lots = 1000,
        HeldLots = 50;

    /// <summary>A lot is opened, released and shipped; or else it is opened and held, which the approver is told.</summary>
    private const int Changes = (3 * (Lots - HeldLots)) + (2 * HeldLots);

    private const string Hold = """
        mutation ($part: String!, $lot: String!) {
          openLot(input: { partNumber: $part, lot: $lot, wireLot: $part, quantity: 100 }) { errors { message } }
          raiseNonconformance(input: { lot: $lot, quantity: 100, description: "Rust." }) { errors { message } }
        }
        """;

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
        using var mail = new MailServer();
        mail.Start();
        var webhook = new Uri(receiver.Urls.Single());
        using var silent = await StartAsync(await postgres.CreateDatabaseAsync(), []);
        using var telling = await StartAsync(
            await postgres.CreateDatabaseAsync(),
            [(WebhookHosts.Setting, webhook.Authority), .. mail.Variables],
            webhook
        );
        var submissions = new List<(double On, double Off)>();
        var lots = new List<(double On, double Off)>();
        var waits = new List<double>();
        for (var round = 1; round <= WarmRounds + Rounds; round++)
        {
            submissions.Add((await telling.SubmitAsync(round), await silent.SubmitAsync(round)));
            var rate = await telling.MakeLotsAsync(round);
            var wait = Stopwatch.StartNew();
            await Eventually.UntilAsync(
                () => Task.FromResult((Changes: received, Holds: LotsNamedIn(mail))),
                told => told.Changes >= round * Changes && told.Holds >= round * HeldLots
            );
            waits.Add(wait.Elapsed.TotalSeconds);
            lots.Add((rate, await silent.MakeLotsAsync(round)));
            Console.WriteLine(
                $"telling / silent, a second: {submissions[^1].On:N0} / {submissions[^1].Off:N0} submissions; "
                    + $"{lots[^1].On:N0} / {lots[^1].Off:N0} lots; the last message after {waits[^1]:F1} s"
            );
        }

        Targets.AtLeastInMedian(0.9, "submissions with webhook and mail / without", submissions.Skip(WarmRounds));
        Targets.AtLeastInMedian(0.9, "lots with webhook and mail / without", lots.Skip(WarmRounds));
        var made = $"{Changes} changes and {HeldLots} mailed holds in a round";
        Targets.AtMost(10, "  from the last lot to the last message, s", waits.Skip(WarmRounds).Max(), made);
    }

    public void Dispose() => server.Dispose();

    /// <summary>Holds that come together share a letter.</summary>
    private static int LotsNamedIn(MailServer mail) =>
        mail
            .Received.SelectMany(letter => Regex.Matches(letter.TextBody, @"\bL\d+-\d+"))
            .DistinctBy(lot => lot.Value)
            .Count();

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

    private static async Task<TellingBenchmark> StartAsync(
        string database,
        List<(string Name, string Value)> variables,
        Uri webhook = null
    )
    {
        using var store = await BenchStore.OpenAsync(database);
        var commands = store.Commands();
        var reader = new CreateUser("reader", [Role.Approver], $"{Guid.NewGuid()}") { Email = "reader@plant.example" };
        (await commands.ExecuteAsync(reader, Actor.Console)).OrThrow();
        variables.ForEach(variable => Environment.SetEnvironmentVariable(variable.Name, variable.Value));
        var server = await BenchServer.StartAsync(
            database,
            await BenchServer.AddUserAsync(commands, Role.Technologist)
        );
        variables.ForEach(variable => Environment.SetEnvironmentVariable(variable.Name, null));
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
              adoptParts(input: { partNumbers: $numbers, approval: "Card 1", reason: "Made for years." }) {
                errors { message }
              }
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

    private Task<double> MakeLotsAsync(int round)
    {
        Calculations.Process.Reading[] readings =
        [
            Examples.Read("outerDiameter", 38.6),
            .. Examples.ValveLoaded,
            Examples.Read("wireDiameter", 4.5),
            Examples.Read("totalCoils", 8.5),
        ];
        return ThroughputBenchmark.RateAsync(Lots, index =>
        {
            var (part, lot) = ($"P{index % Parts}", $"L{round}-{index}");
            return index % (Lots / HeldLots) == 0
                ? server.AskAsync(Hold, new { part, lot }, inspector)
                : server.AskAsync(
                    Life,
                    new
                    {
                        part,
                        lot,
                        readings,
                    },
                    inspector
                );
        });
    }
}
