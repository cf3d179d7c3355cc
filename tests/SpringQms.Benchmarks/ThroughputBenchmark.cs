using System.Diagnostics;
using System.Text.Json;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using SpringQms.Calculations;
using SpringQms.Documents.Exports;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>
/// The server over GraphQL beside plain Npgsql, in turns, so that both meet the same machine. A figure is the median of
/// the rounds.
/// </summary>
internal sealed class ThroughputBenchmark(BenchServer server, string database)
{
    private const int Clients = 8,
        WarmRounds = 2,
        Rounds = 5,
        Submissions = 2000,
        Reads = 8000,
        Rows = 5000;

    private const string Submit =
        "mutation ($drawing: DrawingInput!) { submitPart(input: { drawing: "
        + "$drawing }) { part { number } errors { code } } }";
    private const string Status = "query ($number: String!) { part(number: $number) { status } }";
    private const string Import =
        "mutation ($file: SheetUploadInput!) { importRegister(file: $file) { result { added } errors { message } } }";
    private const string Read = """
        query ($number: String!) {
          part(number: $number) {
            number name revision version status nextStep verification { verdict } toleranceCheck { outcome } coilingPlan { mandrelDiameter }
          }
        }
        """;

    private static readonly Calculations.Drawings.Drawing ValveDrawing = Examples.Valve;

    public static async Task RunAsync()
    {
        await using var postgres = new TestPostgres();
        var (database, plainDatabase) = (await postgres.CreateDatabaseAsync(), await postgres.CreateDatabaseAsync());
        (await BenchStore.OpenAsync(plainDatabase)).Dispose();
        using var store = await BenchStore.OpenAsync(database);
        using var server = await BenchServer.StartAsync(
            database,
            await BenchServer.AddUserAsync(store.Commands(), Role.Technologist)
        );
        const string durability =
            "select name || ' = ' || setting from pg_settings where name in ('fsync', "
            + "'synchronous_commit', 'server_version')";
        Console.WriteLine(string.Join(", ", await Sql.RunAsync(database, durability)));

        var bench = new ThroughputBenchmark(server, database);
        await bench.SubmitAndWaitAsync("FIRST");
        await using var session = store.Services.GetRequiredService<IDocumentStore>().QuerySession();
        var submitted = (await session.ReadStreamAsync("part/FIRST", default)).Take(1).Fold<Part>();
        await using var plainWrites = Plain(plainDatabase);
        await bench.MeasureAsync(
            await PlainRows.OfAsync(
                database,
                "part/FIRST",
                JsonSerializer.SerializeToUtf8Bytes(submitted, Json.Stored),
                plainWrites
            )
        );
    }

    private static NpgsqlDataSource Plain(string database) =>
        NpgsqlDataSource.Create($"{database};Max Auto Prepare=100;No Reset On Close=true");

    public static async Task<double> RateAsync(int count, Func<int, Task> one, Func<Task> end = null)
    {
        var clock = Stopwatch.StartNew();
        await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = Clients }, async (index, _) =>
            await one(index)
        );
        await (end?.Invoke() ?? Task.CompletedTask);
        return count / clock.Elapsed.TotalSeconds;
    }

    private async Task MeasureAsync(PlainRows plain)
    {
        await using var source = Plain(database);
        var rounds = new List<Round>();
        while (rounds.Count < WarmRounds + Rounds)
        {
            var round = rounds.Count;
            rounds.Add(
                new(
                    await RateAsync(Submissions, index => plain.SubmitAsync($"part/P{round}-{index}")),
                    await RateAsync(
                        Submissions,
                        index => SubmitAsync(server, $"S{round}-{index}"),
                        () => AllVerifiedAsync(database)
                    ),
                    await RateAsync(Submissions / 2, index => SubmitAndWaitAsync($"W{round}-{index}")),
                    await PlainReadsAsync(source, $"part/S{round}-"),
                    await RateAsync(Reads, index =>
                        server.AskAsync(Read, new { number = $"S{round}-{index % Submissions}" })
                    ),
                    await ImportAsync($"I{round}")
                )
            );
            Console.WriteLine($"{(round < WarmRounds ? "warming" : "counted")}, a second: {rounds[^1]}");
        }

        Compare(0.28, "submission to verified / plain commits", round => (round.Submissions, round.PlainCommits));
        Compare(0.2, "  each client polling for its result", round => (round.Awaited, round.PlainCommits));
        Compare(0.28, "reading a part / plain read", round => (round.Reads, round.PlainReads));
        Compare(3, "import / single submissions", round => (round.Imported, round.Submissions));
        Targets.AtMost(400, "memory under this load, MB", server.PeakMegabytes, "the server's peak");

        void Compare(double target, string name, Func<Round, (double Ours, double Other)> pick) =>
            Targets.AtLeastInMedian(target, name, rounds.Skip(WarmRounds).Select(pick));
    }

    // The yardstick is a row that holds the whole part, so that our own way of storing it cannot slow the yardstick.
    private async Task<double> PlainReadsAsync(NpgsqlDataSource source, string prefix)
    {
        await Sql.RunAsync(database, "create table whole_parts (id text primary key, data jsonb compression lz4)");
        await Sql.RunAsync(
            database,
            "insert into whole_parts select id, data from mt_doc_part where starts_with(id, $1)",
            prefix
        );
        var rate = await RateAsync(Reads, index => ReadRowAsync(source, $"{prefix}{index % Submissions}"));
        await Sql.RunAsync(database, "drop table whole_parts");
        return rate;
    }

    private static async Task ReadRowAsync(NpgsqlDataSource source, string id)
    {
        await using var command = source.CreateCommand("select data from whole_parts where id = $1");
        command.Parameters.Add(new() { Value = id });
        _ = await command.ExecuteScalarAsync() ?? throw new InvalidOperationException($"There is no {id}.");
    }

    public static Task SubmitAsync(BenchServer server, string number) =>
        server.AskAsync(Submit, new { drawing = ValveDrawing with { PartNumber = number } });

    private async Task SubmitAndWaitAsync(string number)
    {
        await SubmitAsync(server, number);
        do
        {
            await Task.Delay(10);
        } while ((string)(await server.AskAsync(Status, new { number }))["status"] != "VERIFIED");
    }

    public static async Task AllVerifiedAsync(string database)
    {
        await using var connection = await Sql.OpenAsync(database);
        await Eventually.UntilAsync(
            () => connection.RunAsync("select id from mt_doc_part where status = 'Submitted' limit 1"),
            waiting => waiting is []
        );
    }

    private async Task<double> ImportAsync(string prefix)
    {
        var file = RegisterExport.Write(
            Enumerable.Range(0, Rows).Select(row => ValveDrawing with { PartNumber = $"{prefix}-{row}" }),
            SheetFormat.Xlsx,
            Language.Ru
        );
        var clock = Stopwatch.StartNew();
        var imported = await server.AskAsync(
            Import,
            new { file = new { name = file.FileName, base64 = Convert.ToBase64String(file.Content) } }
        );
        return (int)imported["result"]["added"] / clock.Elapsed.TotalSeconds;
    }

    private sealed record Round(
        double PlainCommits,
        double Submissions,
        double Awaited,
        double PlainReads,
        double Reads,
        double Imported
    )
    {
        public override string ToString() =>
            $"{Submissions:N0} submissions ({Awaited:N0} polling), {PlainCommits:N0} plain; "
            + $"{Reads:N0} reads, {PlainReads:N0} plain; {Imported:N0} imported";
    }
}
