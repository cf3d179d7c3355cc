using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Complaints;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Complaints;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class ComplaintQuery
{
    /// <summary>A customer's complaint or a claim on a supplier; null if there is none of that number.</summary>
    /// <param name="number">Its number, such as CMP-2027-0001.</param>
    public Task<Complaint?> GetComplaintAsync(string number, IQuerySession session, CancellationToken cancellation) =>
        session.LoadAsync<Complaint>(Complaint.IdOf(number), cancellation);

    /// <summary>Customers' complaints or, by the filter's kind, claims on suppliers; newest first.</summary>
    /// <param name="filter">Which of them.</param>
    [UsePaging]
    public Task<Connection<Complaint>> GetComplaintsAsync(
        ComplaintFilter? filter,
        IResolverContext context,
        IQuerySession session
    ) =>
        context.PageAsync(
            slice => session.ComplaintsAsync(filter ?? new(), slice, context.RequestAborted),
            one => one.Number
        );
}
