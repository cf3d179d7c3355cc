using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Wire;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class WireLotQuery
{
    /// <summary>A wire lot, or null if none of that number has been named.</summary>
    /// <param name="number">Its number.</param>
    public Task<WireLot?> GetWireLotAsync(string number, WireLotLoader wires, CancellationToken cancellation) =>
        wires.LoadAsync(WireLot.IdOf(number), cancellation);

    /// <summary>Wire lots, in the order of their numbers.</summary>
    [UsePaging]
    public Task<Connection<WireLot>> GetWireLotsAsync(IResolverContext context, IQuerySession session) =>
        session.Query<WireLot>().PageByIdAsync(context, wire => wire.Id);
}
