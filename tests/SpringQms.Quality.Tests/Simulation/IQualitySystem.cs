using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>
/// The product, as the workers of the simulated plant meet it. It knows both simulated parts already.
/// </summary>
internal interface IQualitySystem
{
    DateTimeOffset Now { get; }

    /// <summary>False where the product has a clock of its own, so that no day passes.</summary>
    bool FollowsClock { get; }

    /// <summary>The number under which the product knows a part.</summary>
    string NumberOf(SimulatedPart part);

    Task LetPassAsync(TimeSpan time);

    /// <returns>Why the command was refused; empty if it was stored.</returns>
    Task<IReadOnlyList<Fault>> SendAsync<T>(Actor actor, Command<T> command)
        where T : class;

    /// <summary>Waits until every lot downstream of a failure has been reviewed.</summary>
    Task AwaitReviewsAsync();

    Task<LotEvidence> EvidenceAsync(string lot);

    Task<IReadOnlyList<Entry>> HistoryAsync(string stream);
}
