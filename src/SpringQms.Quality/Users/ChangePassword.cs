using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Users;

/// <summary>
/// Replaces a password and ends the user's sessions. Users change their own; an admin may reset another's, which also
/// revokes their API tokens.
/// </summary>
/// <param name="Name">The user's name.</param>
/// <param name="Password">The new one, of at least 12 characters.</param>
/// <param name="CurrentPassword">Required for one's own.</param>
public sealed record ChangePassword(string Name, string Password, string? CurrentPassword = null) : Command<User>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.All;

    internal override string IdOf(User result) => result.Id;

    internal override Command<User> WithoutSecrets() => this with { Password = "", CurrentPassword = null };

    internal override async Task<Result<User>> RunAsync(CommandContext request)
    {
        var (work, actor, author, faults) = request;
        var isOwn = actor.Is(User.IdOf(Name));
        if (!isOwn && actor.Lacks([Role.Admin]) is { } forbidden)
        {
            return forbidden;
        }

        Passwords.Validate(Password, faults);
        var (stream, user) = await request.OpenUserAsync(Name);
        faults.DemandLocal(user);

        if (isOwn)
        {
            await request.ConfirmAsync(Name, CurrentPassword ?? "", "currentPassword");
        }

        if (user is null || faults.Count > 0)
        {
            return faults;
        }

        stream.Append(new PasswordChanged(), author);
        Passwords.Store(work.Session, user.Id, Password);
        StoredToken.EndSessions(work.Session, user.Id);
        if (!isOwn)
        {
            await StoredToken.RevokeAllAsync(work, stream, author);
        }

        return user;
    }
}
