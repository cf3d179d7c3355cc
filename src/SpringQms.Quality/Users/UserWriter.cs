namespace SpringQms.Quality.Users;

internal static class UserWriter
{
    /// <summary>Loads a user, decides and appends. An unknown name is refused.</summary>
    public static Task<Result<User>> WriteToUserAsync(
        this CommandContext context,
        string name,
        int? seenVersion,
        Func<User, EventsOrFaults> decide
    ) =>
        context.WriteToAsync<User>(User.IdOf(name), seenVersion, user =>
            user is null
                ? Refusals.NotFound("name", Translate("user", context: "what was not found"), name)
                : decide(user)
        );

    /// <summary>Ends all of a user's sessions, their API tokens, one-time code, PIN and badge, for good.</summary>
    /// <returns>The user, with an event for each token, PIN or badge that is ended.</returns>
    public static async Task<User> EndAccessAsync(this CommandContext context, User user)
    {
        var (work, _, author) = context;
        var stream = await work.OpenAsync(user.Id);
        StoredToken.EndSessions(work.Session, user.Id);
        work.Session.Delete<StoredInvitation>(user.Id);
        await StoredToken.RevokeAllAsync(work, stream, author);
        if (user.PinSetAt is not null)
        {
            stream.Append(new PinRemoved(), author);
            work.Session.Delete<StoredPin>(user.Id);
        }

        if (user.BadgeIssuedAt is not null)
        {
            stream.Append(new BadgeRevoked(), author);
            StoredBadge.Remove(work.Session, user.Id);
        }

        return stream.Entries.Fold<User>()!;
    }

    /// <summary>
    /// Checks the password that came with a command, and gives the fault if it is wrong. A wrong guess is counted in a
    /// transaction of its own, since the transaction of a refused command is dropped.
    /// </summary>
    public static async Task<IReadOnlyList<Fault>> CheckPasswordAsync(
        this CommandContext context,
        string password,
        string field
    )
    {
        var work = context.Work;
        var authenticator = new Authenticator(work.Session.DocumentStore, work.Clock);
        return await authenticator.ConfirmAsync(context.Actor.Name, password, work.Cancellation) switch
        {
            null => [],
            { Code: RuleCodes.WrongPassword } wrong => [new(wrong.Code, field, Translate("the password is wrong"))],
            var tooManyAttempts => [tooManyAttempts],
        };
    }
}
