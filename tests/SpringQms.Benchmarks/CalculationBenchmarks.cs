using BenchmarkDotNet.Attributes;
using SpringQms.Calculations;
using SpringQms.Calculations.Design;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

[MemoryDiagnoser(displayGenColumns: false)]
public class CalculationBenchmarks
{
    private const int ExampleCount = 20;

    private readonly Drawing valve = Examples.Valve;
    private readonly Drawing[] examples = [.. Examples.Names.Take(ExampleCount).Select(Examples.Load)];
    private readonly Need need = Examples.LoadNeed("compression");
    private Need openNeed;

    [GlobalSetup]
    public void Setup() =>
        openNeed = need with { Spring = new() { Compression = need.Spring.Compression with { OuterDiameter = null } } };

    /// <summary>From the drawing as typed to every quantity and check, with the tolerance check.</summary>
    [Benchmark]
    public Verification VerifyValveSpring() => Calculator.Verify(valve).OrThrow();

    [Benchmark(OperationsPerInvoke = ExampleCount)]
    public int VerifyEachExample() => examples.Sum(drawing => Calculator.Verify(drawing).OrThrow().Checks.Count);

    [Benchmark]
    public ToleranceAnalysis MillionMonteCarloSamples() =>
        Calculator.Analyse(valve, new() { Samples = 1_000_000 }).OrThrow();

    [Benchmark]
    public Designs DesignMuExample() => Designer.Design(need).OrThrow();

    [Benchmark]
    public Designs DesignAtAnyDiameter() => Designer.Design(openNeed).OrThrow();
}
