using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Partners;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Partners;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PartnerQuery
{
    /// <summary>A customer, or null if none is registered under that name or that id.</summary>
    /// <param name="name">Its name, or one of its spellings.</param>
    /// <param name="erpId">Its id in the ERP, in place of a name.</param>
    public async Task<Partner?> GetCustomerAsync(
        string? name,
        string? erpId,
        IQuerySession session,
        CancellationToken cancellation
    ) => Find(await session.CustomersAsync(cancellation), name, erpId);

    /// <summary>A supplier, or null if none is registered under that name or that id.</summary>
    /// <param name="name">Its name, or one of its spellings.</param>
    /// <param name="erpId">Its id in the ERP, in place of a name.</param>
    public async Task<Partner?> GetSupplierAsync(
        string? name,
        string? erpId,
        IQuerySession session,
        CancellationToken cancellation
    ) => Find(await session.SuppliersAsync(cancellation), name, erpId);

    /// <summary>The registered customers, in the order of the names that they were registered under.</summary>
    [UsePaging]
    public Task<Connection<Partner>> GetCustomersAsync(IResolverContext context, IQuerySession session) =>
        session.Registered(PartnerKind.Customer).PageByIdAsync(context, partner => partner.Id);

    /// <summary>The registered suppliers, in the order of the names that they were registered under.</summary>
    [UsePaging]
    public Task<Connection<Partner>> GetSuppliersAsync(IResolverContext context, IQuerySession session) =>
        session.Registered(PartnerKind.Supplier).PageByIdAsync(context, partner => partner.Id);

    /// <summary>The names on lots, shipments and wire that belong to no record yet, one for each firm.</summary>
    /// <param name="kind">Those of customers, or those of suppliers.</param>
    [Costly]
    public async Task<IReadOnlyList<string>> GetUnregisteredNamesAsync(
        PartnerKind kind,
        IQuerySession session,
        CancellationToken cancellation
    ) => await session.UnregisteredAsync(await session.PartnersAsync(kind, cancellation), cancellation);

    private static Partner? Find(PartnerDirectory directory, string? name, string? erpId) =>
        erpId is null ? directory.Find(name) : directory.FindByErpId(erpId);
}
