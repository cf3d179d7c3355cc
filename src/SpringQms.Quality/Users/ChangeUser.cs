namespace SpringQms.Quality.Users;

/// <summary>Changes a user. What is left out stays as it is. Users are disabled, never deleted.</summary>
/// <param name="Name">The user's name.</param>
/// <param name="FullName">The name printed beside a signature.</param>
/// <param name="Roles">All the user's roles.</param>
/// <param name="IsEnabled">
/// Whether the user may sign in. Disabling ends their sessions, tokens, PIN and badge; enabling brings none back.
/// </param>
public sealed record ChangeUser(
    string Name,
    string? FullName = null,
    IReadOnlyList<Role>? Roles = null,
    bool? IsEnabled = null
) : Command<User>
{
    /// <summary>The job title printed beside signatures from now on. An empty one removes it.</summary>
    public string? JobTitle { get; init; }

    /// <summary>If given, the command is refused unless the user is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override async Task<Result<User>> HandleAsync(CommandContext context)
    {
        var before = (await context.Work.OpenAsync(User.IdOf(Name))).Entries.Fold<User>();
        var result = await context.WriteToUserAsync(Name, Version, user => Decide(user, context.Actor));

        // Enabling ends the old access too, since releases before 0.3.0 left a disabled user's tokens in the store.
        if (result.Value is { } after && after.IsEnabled != before!.IsEnabled)
        {
            return await context.EndAccessAsync(after);
        }

        return result;
    }

    internal EventsOrFaults Decide(User user, Actor admin)
    {
        var faults = new FaultList();
        UserRules.Validate(FullName, Roles, faults);
        if (Roles is not null)
        {
            faults.AddRange(UserRules.ManagedByProvider(user));
        }

        Role[] roles = [.. (Roles ?? user.Roles).Distinct().Order()];
        if (admin.Is(user.Id) && (!roles.SequenceEqual(user.Roles) || IsEnabled == false))
        {
            var cause = Translate("You cannot change your own roles or disable yourself. Ask another administrator.");
            faults.Refuse(RuleCodes.OwnWork, cause);
        }

        var changed = new UserChanged(FullName?.Trim() ?? user.FullName, roles, IsEnabled ?? user.IsEnabled)
        {
            JobTitle = UserRules.JobTitle(JobTitle ?? user.JobTitle, faults),
        };
        return faults.OrElse(changed);
    }
}
