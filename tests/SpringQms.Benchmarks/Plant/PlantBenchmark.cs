using System.Diagnostics;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Testing;
using static SpringQms.Benchmarks.Plant.PlantSize;

namespace SpringQms.Benchmarks.Plant;

/// <summary>
/// A day's work, in turns, in a plant of so many lots and in one a tenth its size. Lots are picked at random, and parts
/// by their lots, so one turn in twenty meets the busiest part.
/// </summary>
internal sealed class PlantBenchmark(
    PlantSize size,
    BenchServer server,
    string database,
    Dictionary<Role, string> tokens
)
{
    private const int WarmTurns = 30,
        Turns = 200;
    private const string Reading = "reading a part";
    private const string Paper = "paper";
    private const string Scan = "a scan";
    private const string Confirmation = "a confirmation";

    private readonly Random random = new(1);
    private readonly Dictionary<string, List<double>> times = [];

    private BenchServer Server => server;

    public static async Task RunAsync(int lots, string keptIn)
    {
        await using var postgres = TestPostgres.KeptIn(keptIn);
        PlantBenchmark[] plants = [await StartAsync(postgres, new(lots / 10)), await StartAsync(postgres, new(lots))];
        using var first = plants[0].Server;
        using var second = plants[1].Server;
        for (var turn = 0; turn < WarmTurns + Turns; turn++)
        {
            foreach (var plant in plants)
            {
                await plant.WorkAsync();
                await plant.OperateAsync();
                await plant.LookAsync();
            }
        }

        foreach (var name in plants[1].times.Keys)
        {
            var (small, large) = (plants[0].Slow(name), plants[1].Slow(name));
            Targets.AtMost(1.5, $"growth: {name}", large / small, $"p95 {small:F1} ms, then {large:F1} ms");
        }

        foreach (
            var name in plants[1]
                .times.Keys.Where(name => name != Reading && !name.StartsWith(Paper, StringComparison.Ordinal))
        )
        {
            var most = name is Scan or Confirmation ? 3 : 10;
            Targets.AtMost(most, $"beside reading: {name}", plants[1].Slow(name) / plants[1].Slow(Reading), "");
        }

        Targets.AtMost(
            400,
            "memory, MB",
            second.PeakMegabytes,
            $"the server's peak; {first.PeakMegabytes} MB in the smaller"
        );
    }

    private static async Task<PlantBenchmark> StartAsync(TestPostgres postgres, PlantSize size)
    {
        var database = await postgres.OpenDatabaseAsync($"plant_{size.Lots}");
        using var host = await BenchStore.OpenAsync(database);
        if (await Sql.RunAsync(database, "select id from mt_streams limit 1") is [])
        {
            var store = new BulkStore(database, host);
            await new PlantHistory(
                size,
                await PlantTemplates.MakeAsync(await postgres.CreateDatabaseAsync())
            ).WriteAsync(store);
            await store.SettleAsync();
        }

        const string counts = """
            select (select count(*) from mt_doc_part) || ' parts, ' || (select count(*) from mt_doc_lot) || ' lots, '
              || (select count(*) from mt_doc_measurement where id like 'lot/%') || ' inspections, '
              || (select max(seq_id) from mt_events) || ' events, ' || pg_size_pretty(pg_database_size(current_database()))
            """;
        Console.WriteLine((await Sql.RunAsync(database, counts))[0]);
        var tokens = new Dictionary<Role, string>();
        foreach (var role in new[] { Role.Technologist, Role.Inspector, Role.Approver, Role.Auditor, Role.Operator })
        {
            tokens[role] = await BenchServer.AddUserAsync(host.Commands(), role);
        }

        return new(size, await BenchServer.StartAsync(database, tokens[Role.Inspector]), database, tokens);
    }

    private double Slow(string name) =>
        times[name].Skip(times[name].Count * WarmTurns / (WarmTurns + Turns)).Percentile(0.95);

    private async Task WorkAsync()
    {
        var old = random.Next(size.Lots);
        var (part, wire, gauge) = (PartNumber(size.PartOf(old)), WireNumber(WireOf(old)), GaugeNumber(old));
        var (good, bad) = ($"L-{Guid.NewGuid():N}", $"L-{Guid.NewGuid():N}");
        await SendAsync(PlantDay.Open(part, good, wire));

        // A lot of the busiest part fails in every turn, which puts that part under tightened inspection.
        foreach (var step in PlantDay.UpToShipment(good, gauge, $"G-{good}", isDivided: true, PlantDay.TightenedSample))
        {
            await SendAsync(step);
        }

        await SendAsync(PlantDay.Open(PartNumber(0), bad, wire), name: "OpenLot, busiest part");
        await SendAsync(PlantDay.Failing(bad, gauge), name: "failed inspection, busiest part");
        var report = (
            await Sql.RunAsync(database, "select data -> 'reports' ->> 0 from mt_doc_lot where id = $1", Lot.IdOf(bad))
        )[0];
        await SendAsync(PlantDay.Scrapping(report), Role.Approver, "closing its report");
        await SendAsync(new SubmitPart(Examples.Valve.Renumbered()), Role.Technologist);
    }

    /// <summary>A tempering with its temperature and its charge, and then a setting, which has nothing to type.</summary>
    private async Task OperateAsync()
    {
        var old = random.Next(size.Lots);
        var lot = $"L-{Guid.NewGuid():N}";
        var station = new StationBrowser(server, tokens[Role.Operator]);
        await SendAsync(PlantDay.Open(PartNumber(size.PartOf(old)), lot, WireNumber(WireOf(old))), Role.Operator);
        (string, string)[][] operations =
        [
            [("value0", "420"), ("charge", $"G-{lot}")],
            [],
        ];
        foreach (var typed in operations)
        {
            var page = "";
            await TimeAsync(Scan, async () => page = await station.ScanAsync(lot));
            using var confirmation = StationBrowser.Confirmation(page, typed);
            await TimeAsync(Confirmation, () => station.ConfirmAsync(confirmation));
            await TimeAsync("station's queue", () => server.GetAsync($"/station?after={lot}", tokens[Role.Operator]));
        }

        // The store is kept from run to run, and its open lots must not pile up.
        await SendAsync(new ScrapLot("Benchmark.") { Lot = lot });
    }

    private async Task LookAsync()
    {
        var old = random.Next(size.Lots - 200);
        old += size.Fails(old) ? 1 : 0;
        var (part, lot) = (PartNumber(size.PartOf(old)), LotNumber(old));
        (string Name, string Address)[] addresses =
        [
            ("parts", "/parts"),
            ("part", $"/part?number={part}"),
            ("part's lots", $"/part?number={part}&tab=lots"),
            ("part's history", $"/part?number={part}&tab=history"),
            ("part's measurements", $"/part?number={part}&tab=measurements"),
            ("lots", "/lots"),
            ("open lots", "/lots?status=OPEN"),
            ("lot", $"/lot?number={lot}"),
            ("inspection form", $"/lot/inspection?number={LotNumber(size.Lots - 1 - old % 100)}"),
            ("reports", "/reports"),
            ("customer", "/customer?number=Engine%20works"),
            ("report", $"/report?number={PlantHistory.ReportOf(old)}"),
            ("wire lot", $"/wire-lot?number={WireNumber(WireOf(old))}"),
            ("gauge", $"/gauge?number={GaugeNumber(old)}"),
            ("search", $"/search?q={lot[3..]}"),
            ("quality", "/quality"),
            ("trace", $"/audit?number={lot}"),
            ("charge", $"/charge?number={ChargeNumber(old)}"),
            ("trail", "/audit/trail"),
            ($"{Paper}: card", $"/papers/card.pdf?number={part}"),
            ($"{Paper}: station's drawing", $"/papers/drawing.svg?number={part}"),
            ($"{Paper}: traveller", $"/papers/traveller.pdf?number={lot}"),
            ($"{Paper}: certificate", $"/papers/certificate.pdf?number={lot}"),
            ($"{Paper}: label", $"/papers/label.pdf?number={lot}"),
        ];
        await TimeAsync(Reading, () =>
            server.AskAsync(
                "query ($part: String!) { part(number: $part) { number status verification { verdict quantities { key value } } } }",
                new { part }
            )
        );
        foreach (var (role, token) in tokens)
        {
            await TimeAsync($"home of {role}", () => server.GetAsync("/", token));
        }

        foreach (var (name, address) in addresses)
        {
            await TimeAsync(name, () => server.GetAsync(address, tokens[Role.Inspector]));
        }
    }

    private Task SendAsync(CommandBase command, Role by = Role.Inspector, string name = null)
    {
        var (query, variables) = Mutation.Of(command);
        return TimeAsync(name ?? command.GetType().Name, () => server.AskAsync(query, variables, tokens[by]));
    }

    private async Task TimeAsync(string name, Func<Task> request)
    {
        var start = Stopwatch.GetTimestamp();
        await request();
        times.TryAdd(name, []);
        times[name].Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
}
