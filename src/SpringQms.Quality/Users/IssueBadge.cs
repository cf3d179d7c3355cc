using Marten;

namespace SpringQms.Quality.Users;

/// <summary>A badge that has just been issued.</summary>
/// <param name="User">Whose it is.</param>
/// <param name="Code">What its QR code must hold; null in the answer to a repeated request.</param>
public sealed record IssuedBadge(User User, string? Code);

/// <summary>
/// Issues the badge with which an operator changes over on shared tablets. Their earlier badge stops working, and they
/// are signed out of every shared tablet.
/// </summary>
/// <param name="Name">The user's name.</param>
public sealed record IssueBadge(string Name) : Command<IssuedBadge>
{
    /// <summary>If given, the command is refused unless the user is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override string IdOf(IssuedBadge result) => result.User.Id;

    internal override async Task<IssuedBadge?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => await session.LoadAsync<User>(id, cancellation) is { } user ? new(user, Code: null) : null;

    internal override async Task<Result<IssuedBadge>> HandleAsync(CommandContext context)
    {
        var result = await context.WriteToUserAsync(Name, Version, Decide);
        if (result.Value is not { } holder)
        {
            return new(result.Faults);
        }

        StoredToken.EndTabletSessions(context.Work.Session, holder.Id);
        return new IssuedBadge(holder, StoredBadge.Issue(context.Work.Session, holder.Id));
    }

    private static EventsOrFaults Decide(User user)
    {
        FaultList faults = [.. UserRules.ObstaclesToTablets(user)];
        return faults.OrElse(new BadgeIssued());
    }
}
