using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Partners;

// A list of partners resolves these side by side, and a session runs one query at a time, so each opens its own.
[ExtendObjectType<Partner>]
internal sealed class PartnerFields
{
    /// <summary>The parts that are made for a customer, in the order of their numbers. A supplier has none.</summary>
    [UsePaging]
    public Task<Connection<PartOfCustomer>> GetPartsAsync([Parent] Partner partner, IResolverContext context) =>
        OfCustomerAsync(partner, context, (customer, slice) => customer.PartsAsync(slice), part => part.PartNumber);

    /// <summary>A customer's shipments under any spelling, the latest entered first. A supplier has none.</summary>
    [UsePaging(IncludeTotalCount = false)]
    public Task<Connection<ShipmentToCustomer>> GetShipmentsAsync([Parent] Partner partner, IResolverContext context) =>
        OfCustomerAsync(partner, context, (customer, slice) => customer.ShipmentsAsync(slice), one => one.Cursor);

    /// <summary>A supplier's wire lots under any spelling, by their numbers. A customer has none.</summary>
    [UsePaging]
    public async Task<Connection<WireLot>> GetWireLotsAsync([Parent] Partner partner, IResolverContext context)
    {
        if (partner.Kind != PartnerKind.Supplier)
        {
            return None<WireLot>(context);
        }

        await using var session = context.Service<IDocumentStore>().QuerySession();
        var suppliers = await session.SuppliersAsync(context.RequestAborted);
        var supplier = await SupplierDealings.OfAsync(session, suppliers, partner.Name, context.RequestAborted);
        return await context.PageAsync(supplier.WireLotsAsync, wire => wire.Id);
    }

    /// <summary>A customer's complaints, or the claims on a supplier, newest first.</summary>
    [UsePaging]
    public async Task<Connection<Complaint>> GetComplaintsAsync([Parent] Partner partner, IResolverContext context)
    {
        await using var session = context.Service<IDocumentStore>().QuerySession();
        var filter = new ComplaintFilter(partner.Kind) { Partner = partner.Name };
        return await context.PageAsync(
            slice => session.ComplaintsAsync(filter, slice, context.RequestAborted),
            one => one.Number
        );
    }

    private static Connection<T> None<T>(IResolverContext context) =>
        new Page<T>([], HasMore: false, Total: 0).ToConnection(context.Slice(), _ => "");

    private static async Task<Connection<T>> OfCustomerAsync<T>(
        Partner partner,
        IResolverContext context,
        Func<CustomerDealings, Slice, Task<Page<T>>> read,
        Func<T, string> key
    )
    {
        if (partner.Kind != PartnerKind.Customer)
        {
            return None<T>(context);
        }

        await using var session = context.Service<IDocumentStore>().QuerySession();
        var customers = await session.CustomersAsync(context.RequestAborted);
        var customer = await CustomerDealings.OfAsync(session, customers, partner.Name, context.RequestAborted);
        return await context.PageAsync(slice => read(customer, slice), key);
    }
}
