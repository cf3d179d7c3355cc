using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Permits;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Permits;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PermitQuery
{
    /// <summary>A deviation permit, or null if none has that number.</summary>
    /// <param name="number">Its number.</param>
    public Task<Permit?> GetPermitAsync(string number, IQuerySession session, CancellationToken cancellation) =>
        session.LoadAsync<Permit>(Permit.IdOf(number), cancellation);

    /// <summary>Deviation permits, in the order of their numbers.</summary>
    /// <param name="partNumber">Only those of this part.</param>
    [UsePaging]
    public Task<Connection<Permit>> GetPermitsAsync(
        string? partNumber,
        IResolverContext context,
        IQuerySession session
    ) => session.PermitsOf(partNumber).PageByIdAsync(context, permit => permit.Id);
}
