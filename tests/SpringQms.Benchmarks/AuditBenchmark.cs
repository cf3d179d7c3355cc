using System.Text.Json.Nodes;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>
/// Times the real `springqms audit verify`, from its start to its exit, on the demo's store grown to each size.
/// </summary>
internal static class AuditBenchmark
{
    public static async Task RunAsync(int[] sizes)
    {
        await using var postgres = new TestPostgres();
        var database = await postgres.CreateDatabaseAsync();
        await FillWithDemoAsync(database);
        using var store = await GrownStore.OpenAsync(database, "%", (entry, copy) =>
            entry with
            {
                Stamp = entry.Stamp with { Stream = $"{entry.Stamp.Stream}/{copy}" },
            }
        );
        Console.WriteLine(
            $"An event is "
                + $"{(await Sql.RunAsync(database, "select avg(octet_length(data::text))::int from mt_events"))[0]} bytes on average."
        );
        foreach (var size in sizes)
        {
            await store.GrowToAsync(((size - 1) / store.EventsInCopy) + 1);
            await MeasureAsync(database, "audit", "verify", "--events-only");
            await MeasureAsync(database, "audit", "verify");
        }
    }

    private static async Task FillWithDemoAsync(string database)
    {
        var folder = Directory.CreateTempSubdirectory("springqms-bench-");
        using var demo = TimedRun.Start(database, "demo", "--data", folder.FullName, "--port", "0");
        await TimedRun.ReadyAsync(demo);
        demo.Kill();
        await demo.WaitForExitAsync();
        folder.Delete(recursive: true);
    }

    private static async Task MeasureAsync(string database, params string[] arguments)
    {
        var run = await TimedRun.OfAsync(database, [.. arguments, "--json"]);
        run.Report(string.Join(' ', arguments), (long)JsonNode.Parse(run.Output)["events"], "events");
    }
}
