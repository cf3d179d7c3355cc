using Marten;

namespace SpringQms.Quality.Users;

/// <summary>
/// An entry that a browser kept while the network was down is stored under the user who made it, even if their session
/// has ended since. Disabling the user, changing their password or revoking their tablet ends that too, and a role that
/// they lost is gone.
/// </summary>
public static class KeptEntryRule
{
    /// <summary>The author with the roles that they still have; null if nothing may be stored in their name.</summary>
    /// <param name="author">The user as they were signed in when the form was shown.</param>
    public static async Task<Actor?> ResumeAsync(
        this IQuerySession session,
        Actor author,
        DateTimeOffset shownAt,
        CancellationToken cancellation
    )
    {
        var entries = await session.ReadStreamAsync(User.IdOf(author.Name), cancellation);
        var isEnded = entries.Any(entry =>
            entry.Stamp.At > shownAt && entry is PasswordChanged or UserChanged { IsEnabled: false }
        );
        var tablet = author.Tablet is { } name
            ? await session.LoadAsync<Tablet>(Tablet.IdOf(name), cancellation)
            : null;

        // A tablet that was enrolled again since is another device under the old name.
        var isRevoked = tablet?.IsRevoked == true || tablet?.Updated.At > shownAt;
        return entries.Fold<User>() is { IsEnabled: true } user && !isEnded && !isRevoked
            ? author with
            {
                Roles = [.. author.Roles.Intersect(user.Roles)],
            }
            : null;
    }
}
