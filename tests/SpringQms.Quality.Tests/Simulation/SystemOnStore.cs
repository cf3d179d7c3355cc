using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>The product on PostgreSQL, reached through its real commands.</summary>
internal sealed class SystemOnStore(PlantSteps plant, Dictionary<SimulatedPart, string> numbers) : IQualitySystem
{
    public DateTimeOffset Now => plant.Clock.GetUtcNow();

    public bool FollowsClock => plant.FollowsClock;

    public static async Task<SystemOnStore> SetUpAsync(PlantSteps plant)
    {
        var numbers = new Dictionary<SimulatedPart, string>();
        foreach (var part in SimulatedPart.Both)
        {
            var number = numbers[part] = (await plant.ApprovedAsync()).Number;
            await plant.RouteAsync(number, part.Route);
            await (part.Plan is [] ? Task.CompletedTask : plant.PlanAsync(number, [.. part.Plan]));
        }

        return new(plant, numbers);
    }

    public string NumberOf(SimulatedPart part) => numbers[part];

    public async Task LetPassAsync(TimeSpan time)
    {
        if (FollowsClock)
        {
            plant.Clock.Shift += time;
            return;
        }

        // Facts get times of their own, and a server that is starting gets a core.
        await Task.Delay(30);
    }

    public Task<IReadOnlyList<Fault>> SendAsync<T>(Actor actor, Command<T> command)
        where T : class => plant.SendAsync(actor, command);

    public Task AwaitReviewsAsync() => plant.AwaitReviewsAsync();

    public Task<LotEvidence> EvidenceAsync(string lot) => plant.EvidenceAsync(Lot.IdOf(lot));

    public async Task<IReadOnlyList<Entry>> HistoryAsync(string stream) => await plant.HistoryAsync(stream);
}
