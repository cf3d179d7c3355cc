using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using SpringQms.Benchmarks;

if (args is ["audit", .. var sizes])
{
    await AuditBenchmark.RunAsync(sizes is [] ? [100_000, 1_000_000] : [.. sizes.Select(int.Parse).Order()]);
    return;
}

if (args is ["import", .. var rows])
{
    await ImportBenchmark.RunAsync(rows is [] ? [1_000, 10_000] : [.. rows.Select(int.Parse)]);
    return;
}

var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(4).WithIterationCount(8);
BenchmarkRunner.Run<CalculationBenchmarks>(DefaultConfig.Instance.AddJob(job).WithArtifactsPath("artifacts/benchmarks"), args);
