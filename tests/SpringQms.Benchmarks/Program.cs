using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using SpringQms.Benchmarks;
using SpringQms.Benchmarks.Plant;
using SpringQms.Benchmarks.Readers;

switch (args)
{
    case []:
        await ThroughputBenchmark.RunAsync();
        await TellingBenchmark.RunAsync();
        await StartBenchmark.RunAsync();
        await GrowthBenchmark.RunAsync(10_000, 100_000);
        return Targets.Report();
    case ["telling"]:
        await TellingBenchmark.RunAsync();
        return Targets.Report();
    case ["throughput"]:
        await ThroughputBenchmark.RunAsync();
        await TellingBenchmark.RunAsync();
        await StartBenchmark.RunAsync();
        return Targets.Report();
    case ["growth", var small, var large]:
        await GrowthBenchmark.RunAsync(int.Parse(small, null), int.Parse(large, null));
        return Targets.Report();
    case ["plant", .. var given]:
        await PlantBenchmark.RunAsync(
            given is [var lots, ..] ? int.Parse(lots, null) : 100_000,
            given.ElementAtOrDefault(1)
        );
        return Targets.Report();
    case ["adoption"]:
        await AdoptionBenchmark.RunAsync(400, 4_000);
        return Targets.Report();
    case ["adoption", var small, var large]:
        await AdoptionBenchmark.RunAsync(int.Parse(small, null), int.Parse(large, null));
        return Targets.Report();
    case ["ledger"]:
        await LedgerBenchmark.RunAsync();
        return Targets.Report();
    case ["audit", .. var sizes]:
        await AuditBenchmark.RunAsync(sizes is [] ? [100_000, 1_000_000] : [.. sizes.Select(int.Parse).Order()]);
        return 0;
    case ["import", .. var rows]:
        await ImportBenchmark.RunAsync(rows is [] ? [1_000, 10_000] : [.. rows.Select(int.Parse)]);
        return 0;
    case ["readers"]:
        ScalingBenchmark.Run();
        return Targets.Report();
    case ["fuzz", .. var given]:
        return await Fuzzer.RunAsync(
            given.ElementAtOrDefault(0) ?? "all",
            int.Parse(given.ElementAtOrDefault(1) ?? "600", null),
            int.Parse(given.ElementAtOrDefault(2) ?? "1", null),
            given.ElementAtOrDefault(3)
        );
    case ["calculations", .. var options]:
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(4).WithIterationCount(8);
        BenchmarkRunner.Run<CalculationBenchmarks>(
            DefaultConfig.Instance.AddJob(job).WithArtifactsPath("artifacts/benchmarks"),
            options
        );
        await LiveAnswerBenchmark.RunAsync();
        return Targets.Report();
    case ["remedies"]:
        await LiveAnswerBenchmark.RunAsync();
        return Targets.Report();
    default:
        await Console.Error.WriteLineAsync("The first lines of scripts/bench list the benchmarks.");
        return 2;
}
