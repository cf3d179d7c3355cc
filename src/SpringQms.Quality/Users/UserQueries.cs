using Marten;
using Marten.Linq.MatchesSql;

namespace SpringQms.Quality.Users;

public static class UserQueries
{
    /// <summary>In the order of their names; a slice's key is the user's id.</summary>
    public static async Task<Result<Page<User>>> UsersAsync(
        this IQuerySession session,
        Actor actor,
        Slice slice,
        CancellationToken cancellation
    )
    {
        if (actor.Lacks(Roles.SeeingUsers) is { } forbidden)
        {
            return forbidden;
        }

        return await session.Query<User>().ByIdAsync(slice, cancellation);
    }

    /// <summary>In the order of their names, with the revoked ones.</summary>
    public static async Task<Result<IReadOnlyList<Tablet>>> TabletsAsync(
        this IQuerySession session,
        Actor actor,
        CancellationToken cancellation
    )
    {
        if (actor.Lacks(Roles.SeeingUsers) is { } forbidden)
        {
            return forbidden;
        }

        return (await session.Query<Tablet>().OrderBy(tablet => tablet.Id).ToListAsync(cancellation)).ToList();
    }

    public static async Task<ILookup<string, ApiToken>> ApiTokensAsync(
        this IQuerySession session,
        string[] userIds,
        CancellationToken cancellation
    ) =>
        (
            await session
                .Query<StoredToken>()
                .Where(token => token.UserId.IsOneOf(userIds) && !token.IsSession)
                .ToListAsync(cancellation)
        )
            .OrderBy(stored => stored.Token.IssuedAt)
            .ToLookup(stored => stored.UserId, stored => stored.Token);

    /// <summary>The enabled users who cannot sign in, because they have not chosen a password yet.</summary>
    public static Task<IReadOnlyList<User>> UsersWithoutPasswordAsync(
        this IQuerySession session,
        CancellationToken cancellation
    ) =>
        session
            .Query<User>()
            .Where(user => user.IsEnabled && user.Identity == null)
            .Where(user => user.MatchesSql("not exists (select from mt_doc_password p where p.id = d.id)"))
            .OrderBy(user => user.Id)
            .ToListAsync(cancellation);
}
