using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Parts;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Parts;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PartQuery
{
    /// <summary>A part, or null if there is none of that number.</summary>
    /// <param name="number">
    /// Its number, in any case, with or without spaces, in Latin or Cyrillic look-alike letters.
    /// </param>
    /// <param name="asOf">Shows the part, with its card, reports and history, as it stood at this moment.</param>
    public async Task<Part?> GetPartAsync(
        string number,
        DateTimeOffset? asOf,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (asOf is { } moment)
        {
            return await session.PartAsOfAsync(number, moment, cancellation);
        }

        // A data loader would first wait up to 10 ms for further keys.
        return await session.LoadAsync<Part>(Part.IdOf(number), cancellation);
    }

    /// <summary>Parts, in the order of their numbers.</summary>
    /// <param name="filter">Which of them.</param>
    [UsePaging]
    public Task<Connection<Part>> GetPartsAsync(PartFilter? filter, IResolverContext context, IQuerySession session) =>
        context.PageAsync(slice => session.PartsAsync(filter ?? new(), slice, context.RequestAborted), part => part.Id);
}
