namespace SpringQms.Quality.Users;

/// <summary>
/// Replaces a password and ends the user's sessions. Users change their own; an admin may reset another's, which also
/// revokes their API tokens, PIN and badge, and lifts the pause after wrong passwords.
/// </summary>
/// <param name="Name">The user's name.</param>
/// <param name="Password">The new one, of at least 12 characters.</param>
/// <param name="CurrentPassword">Required for one's own.</param>
public sealed record ChangePassword(string Name, string Password, string? CurrentPassword = null) : Command<User>
{
    /// <summary>If given, the command is refused unless the user is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.All;

    internal override bool NeedsPassword => true;

    internal override Command<User> WithoutSecrets() => this with { Password = "", CurrentPassword = null };

    internal override Task<Fault?> CheckRepeatedSecretAsync(UnitOfWork work) =>
        WrongPasswords.TryRepeatedAsync(work, Name, Password);

    internal override async Task<Result<User>> HandleAsync(CommandContext context)
    {
        var isOwn = context.Actor.Is(User.IdOf(Name));
        if (!isOwn && context.Actor.Lacks([Role.Admin]) is { } forbidden)
        {
            return forbidden;
        }

        // The lock comes first, so that no other change replaces the password that is being checked.
        await context.Work.LockAsync(User.IdOf(Name));
        var wrongPassword = isOwn ? await context.CheckPasswordAsync(CurrentPassword ?? "", "currentPassword") : [];
        var result = await context.WriteToUserAsync(Name, Version, user => Decide(user, wrongPassword));
        if (result.Value is not { } changed)
        {
            return result;
        }

        Passwords.Store(context.Work.Session, changed.Id, Password);
        if (!isOwn)
        {
            return await context.EndAccessAsync(changed);
        }

        StoredToken.EndSessions(context.Work.Session, changed.Id);
        return changed;
    }

    internal EventsOrFaults Decide(User user, IReadOnlyList<Fault> wrongPassword)
    {
        var faults = new FaultList();
        Passwords.Validate(Password, faults);
        faults.AddRange(UserRules.ManagedByProvider(user));
        faults.AddRange(wrongPassword);
        return faults.OrElse(new PasswordChanged());
    }
}
