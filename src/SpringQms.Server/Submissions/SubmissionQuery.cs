using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Submissions;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Submissions;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class SubmissionQuery
{
    /// <summary>A first article or a PPAP pack that was submitted; null if there is none of that number.</summary>
    /// <param name="number">Its number, such as SUB-2027-0001.</param>
    public Task<Submission?> GetSubmissionAsync(string number, IQuerySession session, CancellationToken cancellation) =>
        session.LoadAsync<Submission>(Submission.IdOf(number), cancellation);

    /// <summary>The first articles and PPAP packs that were submitted, newest first.</summary>
    /// <param name="filter">Which of them.</param>
    [UsePaging]
    public Task<Connection<Submission>> GetSubmissionsAsync(
        SubmissionFilter? filter,
        IResolverContext context,
        IQuerySession session
    ) =>
        context.PageAsync(
            slice => session.SubmissionsAsync(filter ?? new(), slice, context.RequestAborted),
            one => one.Number
        );
}
