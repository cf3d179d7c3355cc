namespace SpringQms.Quality.Users;

/// <summary>Stops an operator's PIN from working, and signs them out of every shared tablet.</summary>
/// <param name="Name">The user's name.</param>
public sealed record RemovePin(string Name) : Command<User>
{
    /// <summary>If given, the command is refused unless the user is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override Task<Result<User>> HandleAsync(CommandContext context)
    {
        context.Work.Session.Delete<StoredPin>(User.IdOf(Name));
        StoredToken.EndTabletSessions(context.Work.Session, User.IdOf(Name));
        return context.WriteToUserAsync(Name, Version, user =>
            user.PinSetAt is null ? EventsOrFaults.NoChange : new PinRemoved()
        );
    }
}
