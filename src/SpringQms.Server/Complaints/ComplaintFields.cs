using GreenDonut;
using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Complaints;

[ExtendObjectType<Complaint>]
internal sealed class ComplaintFields
{
    /// <summary>The record of its customer or supplier; null if that name has none.</summary>
    public async Task<Partner?> GetPartnerAsync([Parent] Complaint complaint, IResolverContext context) =>
        (await FileOfAsync(complaint, context)).Partners.Find(complaint.Details.Partner);

    /// <summary>What was delivered, complained of and returned, by the ledger as it stands.</summary>
    public async Task<ComplaintQuantities> GetQuantitiesAsync([Parent] Complaint complaint, IResolverContext context) =>
        (await FileOfAsync(complaint, context)).Quantities;

    /// <summary>The shipments complained of, with their returns.</summary>
    public async Task<IReadOnlyList<ComplainedShipment>> GetShipmentsAsync(
        [Parent] Complaint complaint,
        IResolverContext context
    ) => (await FileOfAsync(complaint, context)).Shipments;

    /// <summary>The reports that it raised on lots, oldest first.</summary>
    public async Task<IReadOnlyList<Nonconformance>> GetNonconformancesAsync(
        [Parent] Complaint complaint,
        IResolverContext context
    ) => [.. (await FileOfAsync(complaint, context)).OwnReports];

    /// <summary>What it lacks before it can be closed as resolved; empty once it is closed.</summary>
    public async Task<IReadOnlyList<Calculations.Text>> GetLacksAsync(
        [Parent] Complaint complaint,
        IResolverContext context
    ) =>
        complaint.Closure is null
            ? [.. ComplaintClosingRule.Obstacles(await FileOfAsync(complaint, context)).Select(fault => fault.Cause)]
            : [];

    /// <summary>The lots and the wire that the trace proposes for its containment.</summary>
    /// <param name="days">A machine's lots count if they were opened within so many days of one complained of.</param>
    [Costly]
    public async Task<ContainmentProposal> GetProposedContainmentAsync(
        [Parent] Complaint complaint,
        IResolverContext context,
        int days = ContainmentProposal.UsualDays
    )
    {
        await using var session = context.Service<IDocumentStore>().QuerySession();
        return await new SuspectSearch(
            session,
            await FileOfAsync(complaint, context),
            context.RequestAborted
        ).ProposeAsync(days);
    }

    /// <summary>The parts that are proposed for its review of like parts, the closest first.</summary>
    [Costly]
    public async Task<IReadOnlyList<LikePart>> GetProposedLikePartsAsync(
        [Parent] Complaint complaint,
        IResolverContext context
    )
    {
        await using var session = context.Service<IDocumentStore>().QuerySession();
        return await session.LikePartsAsync(await FileOfAsync(complaint, context), context.RequestAborted);
    }

    private static Task<ComplaintFile> FileOfAsync(Complaint complaint, IResolverContext context) =>
        context.DataLoader<ComplaintFileLoader>().LoadRequiredAsync(complaint, context.RequestAborted);
}

[ExtendObjectType<Lot>]
internal sealed class LotComplaintFields
{
    /// <summary>The complaints and claims that are about it or have held it, oldest first, as of today.</summary>
    public async Task<IReadOnlyList<Complaint>> GetComplaintsAsync(
        [Parent] Lot lot,
        ComplaintsAboutLoader complaints,
        CancellationToken cancellation
    ) => await complaints.LoadRequiredAsync(lot.Id, cancellation);
}
