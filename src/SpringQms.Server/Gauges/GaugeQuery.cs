using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Gauges;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Gauges;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class GaugeQuery
{
    /// <summary>A gauge, or null if there is none of that number.</summary>
    /// <param name="number">Its number.</param>
    public Task<Gauge?> GetGaugeAsync(string number, IQuerySession session, CancellationToken cancellation) =>
        session.LoadAsync<Gauge>(Gauge.IdOf(number), cancellation);

    /// <summary>Gauges and testers, in the order of their numbers.</summary>
    [UsePaging]
    public Task<Connection<Gauge>> GetGaugesAsync(IResolverContext context, IQuerySession session) =>
        session.Query<Gauge>().PageByIdAsync(context, gauge => gauge.Id);
}
