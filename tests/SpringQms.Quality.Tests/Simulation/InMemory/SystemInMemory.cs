using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests.Simulation.InMemory;

/// <summary>The product's pure decisions and reviews, on streams in memory.</summary>
internal sealed class SystemInMemory : IQualitySystem
{
    private readonly Streams streams = new();

    public DateTimeOffset Now => streams.Now;

    public bool FollowsClock => true;

    public IEnumerable<LotHistory> Lots => streams.LotsInOrder.Select(lot => streams.HistoryOf(lot.Number));

    public string NumberOf(SimulatedPart part) => part.Name;

    public Task LetPassAsync(TimeSpan time)
    {
        streams.Now += time;
        return Task.CompletedTask;
    }

    public Task<IReadOnlyList<Fault>> SendAsync<T>(Actor actor, Command<T> command)
        where T : class => Task.FromResult(Send(actor, command));

    public Task AwaitReviewsAsync() => Task.CompletedTask;

    public Task<LotEvidence> EvidenceAsync(string lot) => Task.FromResult(streams.HistoryOf(lot).Evidence);

    public Task<IReadOnlyList<Entry>> HistoryAsync(string stream) =>
        Task.FromResult<IReadOnlyList<Entry>>(streams[stream]);

    private IReadOnlyList<Fault> Send<T>(Actor actor, Command<T> command)
        where T : class
    {
        if (actor.Lacks(command.AllowedRoles) is { } forbidden)
        {
            return [forbidden];
        }

        var before = streams.State;
        var author = new Author(actor.Name, command.GetType().Name, IsDemo: false);
        var work = new Transaction(streams, author);
        if (new Handlers(streams, work, actor).Handle(command) is [_, ..] faults)
        {
            streams.State = before;
            return faults;
        }

        foreach (var change in SourceChanged.In(work.Appended))
        {
            ReviewDownstream(change, new(streams, author));
        }

        return [];
    }

    /// <summary>As <see cref="DownstreamReview"/> does.</summary>
    private void ReviewDownstream(SourceChanged change, Transaction work)
    {
        var reached = streams.LotsInOrder.Where(lot => lot.Touched.Contains(change.TraceKey));
        var due = reached.Where(lot =>
            lot.Id != change.Cause.Stream
            && new LotReviewRule(streams.HistoryOf(lot.Number), change.Cause, isOfPast: false).NextStep() is not null
        );
        foreach (var lot in due.ToList())
        {
            work.Review(lot.Number, change.Cause);
        }
    }
}
