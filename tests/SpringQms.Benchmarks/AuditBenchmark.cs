using System.Diagnostics;
using System.Text.Json.Nodes;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>Times the real `springqms audit verify`, from its start to its exit, on the demo's store grown to each size.</summary>
internal static class AuditBenchmark
{
    public static async Task RunAsync(int[] sizes)
    {
        await using var postgres = new TestPostgres();
        var database = await postgres.CreateDatabaseAsync();
        await FillWithDemoAsync(database);
        using var store = await GrownStore.OpenAsync(database);
        Console.WriteLine($"An event is {(await Sql.RunAsync(database, "select avg(octet_length(data::text))::int from mt_events"))[0]} bytes on average.");
        foreach (var size in sizes)
        {
            await store.GrowToAsync(size);
            await MeasureAsync(database, "audit", "verify", "--events-only");
            await MeasureAsync(database, "audit", "verify");
        }
    }

    private static async Task FillWithDemoAsync(string database)
    {
        var folder = Directory.CreateTempSubdirectory("springqms-bench-");
        using var demo = Start(database, "demo", "--data", folder.FullName, "--port", "0");
        while (!(await demo.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException("The demo did not start.")).Contains("is ready"))
        {
            // It prints its users first.
        }

        demo.Kill();
        await demo.WaitForExitAsync();
        folder.Delete(recursive: true);
    }

    private static async Task MeasureAsync(string database, params string[] arguments)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var verify = Start(database, [.. arguments, "--json"]);
        var output = verify.StandardOutput.ReadToEndAsync();
        while (await Task.WhenAny(output, Task.Delay(100)) != output)
        {
            peak = Math.Max(peak, PeakOf(verify));
        }

        await verify.WaitForExitAsync();
        var seconds = clock.Elapsed.TotalSeconds;
        var events = verify.ExitCode == 0 ? (long)JsonNode.Parse(await output)["events"] : throw new InvalidOperationException(await output);
        Console.WriteLine(
            $"{string.Join(' ', arguments),-28}{events,10:N0} events {seconds,7:F1} s {events / seconds,9:N0} a second {peak >> 20,5} MB at most");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0; // It has just exited.
        }
    }

    private static Process Start(string database, params string[] arguments) => Process.Start(
        new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "springqms.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            Environment = { ["SPRINGQMS_DATABASE"] = database },
        });
}
