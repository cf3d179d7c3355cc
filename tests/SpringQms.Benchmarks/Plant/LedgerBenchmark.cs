using System.Diagnostics;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
using SpringQms.Testing;
using static SpringQms.Benchmarks.Plant.PlantTemplates;

namespace SpringQms.Benchmarks.Plant;

/// <summary>What a long history costs a lot, and what a failure with many lots downstream costs everyone else.</summary>
internal sealed class LedgerBenchmark(BenchServer server, string database, string approver)
{
    private const int Early = 20;
    private const int Late = 200;
    private const int Compared = 10;
    private const int Rounds = 4;
    private const int Downstream = 1000;
    private const int QuietTurns = 40;

    public static async Task RunAsync()
    {
        await using var postgres = TestPostgres.KeptIn(null);
        var database = await postgres.CreateDatabaseAsync();
        await MakeAsync(database);
        using var host = await BenchStore.OpenAsync(database);
        var approver = await BenchServer.AddUserAsync(host.Commands(), Role.Approver);
        var inspector = await BenchServer.AddUserAsync(host.Commands(), Role.Inspector);
        using var server = await BenchServer.StartAsync(database, inspector);
        var benchmark = new LedgerBenchmark(server, database, approver);
        await benchmark.LongLotAsync();
        await benchmark.RejectionAsync();
    }

    private static string Unique(string prefix) => $"{prefix}-{Guid.NewGuid():N}";

    /// <summary>The ten operations up to the 20th of one lot take turns with the ten up to the 200th of another.</summary>
    private async Task LongLotAsync()
    {
        List<double> early = [],
            late = [];
        for (var round = 0; round < Rounds; round++)
        {
            var (young, old) = (await OperatedAsync(Early - Compared), await OperatedAsync(Late - Compared));
            for (var turn = 0; turn < Compared; turn++)
            {
                early.Add(await TimeAsync(PlantDay.Temper(young, Unique("C"), springs: 1)));
                late.Add(await TimeAsync(PlantDay.Temper(old, Unique("C"), springs: 1)));
            }
        }

        var (ofEarly, ofLate) = (early.Percentile(0.5), late.Percentile(0.5));
        Targets.AtMost(
            1.5,
            "the 200th operation / the 20th",
            ofLate / ofEarly,
            $"median {ofEarly:F1} ms, then {ofLate:F1} ms"
        );
    }

    private async Task<string> OperatedAsync(int operations)
    {
        var lot = Unique("L");
        await TimeAsync(new OpenLot(PartName, lot, Wire, Late));
        for (var done = 0; done < operations; done++)
        {
            await TimeAsync(PlantDay.Temper(lot, Unique("C"), springs: 1));
        }

        return lot;
    }

    /// <summary>The inspector's lots are of the same part as the held ones, so they wait for the same lock.</summary>
    private async Task RejectionAsync()
    {
        var wire = Unique("W");
        for (var lot = 0; lot < Downstream; lot++)
        {
            await TimeAsync(PlantDay.Open(PartName, Unique("L"), wire));
        }

        List<double> quiet = [],
            meanwhile = [];
        for (var turn = 0; turn < QuietTurns; turn++)
        {
            quiet.AddRange(await InspectAsync());
        }

        var start = Stopwatch.GetTimestamp();
        var rejection = TimeAsync(new RejectWire("Seams.") { Number = wire }, approver);
        while (await CountHeldAsync() < Downstream)
        {
            meanwhile.AddRange(await InspectAsync());
        }

        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        Console.WriteLine(
            $"The rejection answered in {await rejection:F0} ms, and all lots were held in {seconds:F1} s."
        );
        var made =
            $"p95 {meanwhile.Percentile(0.95):F0} ms of {meanwhile.Count}, and {quiet.Percentile(0.95):F0} ms before";
        Targets.AtMost(1000, "the slowest inspection meanwhile, ms", meanwhile.Max(), made);
    }

    private async Task<List<double>> InspectAsync()
    {
        var lot = Unique("L");
        var times = new List<double>();
        await TimeAsync(PlantDay.Open(PartName, lot, Wire));
        foreach (var step in PlantDay.UpToShipment(lot, GaugeName, Unique("C"), isDivided: false))
        {
            var time = await TimeAsync(step);
            times.AddRange(step is RecordInspection ? [time] : []);
        }

        return times;
    }

    private async Task<int> CountHeldAsync() =>
        int.Parse(
            (await Sql.RunAsync(database, "select count(*)::text from mt_doc_lot where status = 'Held'"))[0],
            null
        );

    private async Task<double> TimeAsync(CommandBase command, string token = null)
    {
        var (query, variables) = Mutation.Of(command);
        var start = Stopwatch.GetTimestamp();
        await server.AskAsync(query, variables, token);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
