using System.Diagnostics;
using SpringQms.Quality.Feed;
using SpringQms.Quality.Tests.Simulation.InMemory;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>docs/simulation.md describes the simulated plant. `scripts/soak` runs it for much longer.</summary>
public class SimulationTests(Plant plant) : IClassFixture<Plant>
{
    private const int SeedOnStore = 379;

    [Fact]
    public async Task the_pure_decisions_answer_truly_for_every_simulated_spring()
    {
        var commands = Setting("SPRINGQMS_SIMULATION_COMMANDS", 3000);
        var firstSeed = Setting("SPRINGQMS_SIMULATION_SEED", 1);
        var tally = new Tally();
        var failures = new List<EpisodeFailure>();
        var time = Stopwatch.StartNew();

        var seed = firstSeed;
        for (; tally.Commands < commands; seed++)
        {
            var system = new SystemInMemory();
            if (await new Episode(system, seed, tally).RunAsync(Cancellation) is { } failure)
            {
                failures.Add(failure);
            }

            Assert.All(system.Lots, lot => new ErpBooks(LotDifference.In(lot.Entries, 0)).AssertAgreeWith(lot));
        }

        Report($"Seeds {firstSeed} to {seed - 1} took {time.Elapsed}, and {failures.Count} failed. {tally}");
        var kinds = failures.GroupBy(failure => failure.Kind);
        var shortest = kinds.Select(kind => $"{kind.Count()} like this. {kind.MinBy(failure => failure.Commands)}");
        Assert.True(failures is [], string.Join("\n\n", shortest));
        Assert.Empty(tally.Missed);
    }

    [Fact]
    public async Task the_real_commands_answer_truly_and_do_what_the_handlers_in_memory_do()
    {
        var (onStore, inMemory) = (new Tally(), new Tally());
        var system = await SystemOnStore.SetUpAsync(plant);

        // Checks count by their days, so both plants begin at the same time of day.
        await system.LetPassAsync(TimeSpan.FromDays(1) - system.Now.TimeOfDay + new SystemInMemory().Now.TimeOfDay);

        var failure = await new Episode(system, SeedOnStore, onStore).RunAsync(Cancellation);
        await new Episode(new SystemInMemory(), SeedOnStore, inMemory).RunAsync(Cancellation);

        Report($"{onStore}");
        Assert.True(failure is null, $"{failure}");
        Assert.Equal($"{inMemory}", $"{onStore}");
        Happening[] paths =
        [
            Happening.DisputedCharge,
            Happening.SplitUnderHold,
            Happening.Merged,
            Happening.RejectedWire,
            Happening.GaugeFailed,
            Happening.EnteredOperationLate,
            Happening.ShippedByConcession,
        ];
        Assert.Empty(paths.Intersect(onStore.Missed));
    }

    private static int Setting(string name, int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), out var given) ? given : usual;

    private static void Report(string line) => TestContext.Current.TestOutputHelper.WriteLine(line);
}
