using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Users;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class UserQuery
{
    /// <summary>The user whose token this is.</summary>
    public async Task<User> GetMeAsync([Current] Actor actor, IQuerySession session, CancellationToken cancellation) =>
        (await session.LoadAsync<User>(User.IdOf(actor.Name), cancellation))!;

    /// <summary>All users, in the order of their names. For an ADMIN or an AUDITOR.</summary>
    [UsePaging]
    public async Task<Connection<User>> GetUsersAsync(
        [Current] Actor actor,
        IResolverContext context,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var slice = context.Slice();
        return (await session.UsersAsync(actor, slice, cancellation)).OrErrors().ToConnection(slice, user => user.Id);
    }

    /// <summary>The shared tablets, in the order of their names. For an ADMIN or an AUDITOR.</summary>
    public async Task<IReadOnlyList<Tablet>> GetTabletsAsync(
        [Current] Actor actor,
        IQuerySession session,
        CancellationToken cancellation
    ) => (await session.TabletsAsync(actor, cancellation)).OrErrors();
}
