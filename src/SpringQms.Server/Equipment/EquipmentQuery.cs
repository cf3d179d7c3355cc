using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Equipment;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Equipment;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class EquipmentQuery
{
    /// <summary>A piece of equipment, or null if none has that name. "machine" gives what was made on it.</summary>
    /// <param name="name">Its name.</param>
    public Task<EquipmentItem?> GetEquipmentItemAsync(
        string name,
        IQuerySession session,
        CancellationToken cancellation
    ) => session.LoadAsync<EquipmentItem>(EquipmentItem.IdOf(name), cancellation);

    /// <summary>Furnaces, coilers, presses and other equipment, in the order of their names.</summary>
    [UsePaging]
    public Task<Connection<EquipmentItem>> GetEquipmentAsync(IResolverContext context, IQuerySession session) =>
        session.Query<EquipmentItem>().PageByIdAsync(context, item => item.Id);
}
