namespace SpringQms.Quality.Users;

/// <summary>
/// Sets the PIN with which an operator changes over on shared tablets. Operators set their own; an admin may set
/// another's.
/// </summary>
/// <param name="Name">The user's name.</param>
/// <param name="Pin">4 to 8 digits that are neither all equal nor consecutive.</param>
/// <param name="CurrentPassword">Required for one's own.</param>
public sealed record SetPin(string Name, string Pin, string? CurrentPassword = null) : Command<User>
{
    /// <summary>If given, the command is refused unless the user is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Operator, Role.Admin];

    internal override bool NeedsPassword => true;

    internal override Command<User> WithoutSecrets() => this with { Pin = "", CurrentPassword = null };

    internal override async Task<Fault?> CheckRepeatedSecretAsync(UnitOfWork work)
    {
        var cause = Translate(
            "this form or request was sent before, and another PIN is now in force; open the page again, "
                + "or send a new request"
        );
        var differs = await StoredPin.TryAsync(work, User.IdOf(Name), Pin) is not null;
        return differs ? new(RuleCodes.RequestIdReused, "requestId", cause) : null;
    }

    internal override async Task<Result<User>> HandleAsync(CommandContext context)
    {
        var isOwn = context.Actor.Is(User.IdOf(Name));
        if (!isOwn && context.Actor.Lacks([Role.Admin]) is { } forbidden)
        {
            return forbidden;
        }

        var wrongPassword = isOwn ? await context.CheckPasswordAsync(CurrentPassword ?? "", "currentPassword") : [];
        var result = await context.WriteToUserAsync(Name, Version, user => Decide(user, wrongPassword));
        if (result.Value is { } changed)
        {
            StoredPin.Store(context.Work, changed.Id, Pin);
            StoredToken.EndTabletSessions(context.Work.Session, changed.Id);
        }

        return result;
    }

    private EventsOrFaults Decide(User user, IReadOnlyList<Fault> wrongPassword)
    {
        FaultList faults = [.. UserRules.ObstaclesToTablets(user), .. wrongPassword];
        StoredPin.Validate(Pin, faults);
        return faults.OrElse(new PinSet());
    }
}
