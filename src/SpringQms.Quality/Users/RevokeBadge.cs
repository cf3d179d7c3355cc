namespace SpringQms.Quality.Users;

/// <summary>Stops an operator's badge from working, and signs them out of every shared tablet.</summary>
/// <param name="Name">The user's name.</param>
public sealed record RevokeBadge(string Name) : Command<User>
{
    /// <summary>If given, the command is refused unless the user is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override Task<Result<User>> HandleAsync(CommandContext context)
    {
        StoredBadge.Remove(context.Work.Session, User.IdOf(Name));
        StoredToken.EndTabletSessions(context.Work.Session, User.IdOf(Name));
        return context.WriteToUserAsync(Name, Version, user =>
            user.BadgeIssuedAt is null ? EventsOrFaults.NoChange : new BadgeRevoked()
        );
    }
}
