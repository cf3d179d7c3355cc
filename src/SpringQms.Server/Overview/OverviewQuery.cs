using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Overview;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class OverviewQuery
{
    /// <summary>Yield, scrap, defects, causes and capability across the plant.</summary>
    /// <param name="from">The period's first moment.</param>
    /// <param name="to">Its last; now unless given.</param>
    [Costly]
    public Task<QualityOverview> GetQualityOverviewAsync(
        DateTimeOffset from,
        DateTimeOffset? to,
        IQuerySession session,
        [Service] TimeProvider clock,
        CancellationToken cancellation
    ) => new OverviewQueries(session, from, to ?? clock.GetUtcNow(), cancellation).ReadAsync(clock.GetUtcNow());

    /// <summary>
    /// Up to 20 records of each kind that have this number, or a piece of it. An exact match is first.
    /// </summary>
    /// <param name="text">The number.</param>
    [Costly]
    public Task<IReadOnlyList<FoundRecord>> GetSearchAsync(
        string text,
        IQuerySession session,
        CancellationToken cancellation
    ) => session.FindAsync(text, cancellation);

    /// <summary>The corrective actions that wait for the user who asks, the soonest due first.</summary>
    public Task<IReadOnlyList<DueAction>> GetMyActionsAsync(
        [Current] Actor actor,
        IQuerySession session,
        CancellationToken cancellation
    ) => session.ActionsOfAsync(actor.Name, cancellation);
}
