using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Recall;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Gauges;

[ExtendObjectType<Gauge>]
internal sealed class GaugeFields
{
    /// <summary>The signed cards whose trial has a reading of this gauge that no longer counts.</summary>
    [UsePaging]
    public Task<Connection<Card>> GetCardsOnVoidTrialsAsync(
        [Parent] Gauge gauge,
        IResolverContext context,
        IQuerySession session
    ) =>
        context.PageAsync(
            slice => session.CardsOnVoidTrialsAsync(gauge, slice, context.RequestAborted),
            card => card.Id
        );
}
