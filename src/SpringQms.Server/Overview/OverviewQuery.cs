using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Overview;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class OverviewQuery
{
    /// <summary>Yield, scrap, defects, causes, drift and capability across the plant.</summary>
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

    /// <summary>The lots that the yield and the scrap of a period count, oldest first.</summary>
    /// <param name="from">The period's first moment.</param>
    /// <param name="to">Its last; now unless given.</param>
    /// <param name="group">Which of its lots.</param>
    [UsePaging]
    public async Task<Connection<CountedLot>> GetCountedLotsAsync(
        DateTimeOffset from,
        DateTimeOffset? to,
        IResolverContext context,
        IQuerySession session,
        [Service] TimeProvider clock,
        LotGroup group = LotGroup.Opened
    )
    {
        var lots = await session.CountedLotsAsync(from, to ?? clock.GetUtcNow(), group, context.RequestAborted);
        return lots.ToConnection(context, lot => lot.Number);
    }

    /// <summary>The deliveries that a supplier's rating counts, oldest first.</summary>
    /// <param name="supplier">As the rating names it.</param>
    /// <param name="from">The first day of arrival.</param>
    /// <param name="to">The last.</param>
    /// <param name="group">Which of its deliveries.</param>
    [UsePaging]
    public async Task<Connection<WireLot>> GetRatedDeliveriesAsync(
        string supplier,
        DateOnly from,
        DateOnly to,
        IResolverContext context,
        IQuerySession session,
        DeliveryGroup group = DeliveryGroup.Received
    )
    {
        var deliveries = await session.RatedDeliveriesAsync(supplier, from, to, group, context.RequestAborted);
        return deliveries.ToConnection(context, wire => wire.Id);
    }

    /// <summary>
    /// Up to 20 records of each kind that have this number, or a piece of it. An exact match is first.
    /// recordsFound counts those of one kind, and pages through them all.
    /// </summary>
    /// <param name="text">The number.</param>
    [Costly]
    public Task<IReadOnlyList<FoundRecord>> GetSearchAsync(
        string text,
        IQuerySession session,
        CancellationToken cancellation
    ) => session.FindAsync(text, cancellation);

    /// <summary>All the records of one kind that the search finds.</summary>
    /// <param name="text">A piece of a number, or whole words of an order, delivery note, customer or heat.</param>
    /// <param name="kind">Which kind.</param>
    [UsePaging]
    public Task<Connection<FoundRecord>> GetRecordsFoundAsync(
        string text,
        RecordKind kind,
        IResolverContext context,
        IQuerySession session
    ) => context.PageAsync(slice => session.FindAsync(text, kind, slice, context.RequestAborted), one => one.Number);

    /// <summary>The corrective actions that wait for the user who asks, the soonest due first.</summary>
    public Task<IReadOnlyList<DueAction>> GetMyActionsAsync(
        [Current] Actor actor,
        IQuerySession session,
        CancellationToken cancellation
    ) => session.ActionsOfAsync(actor.Name, cancellation);
}
