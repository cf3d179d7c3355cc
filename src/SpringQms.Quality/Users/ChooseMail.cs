namespace SpringQms.Quality.Users;

/// <summary>
/// Changes where, how and when a user is told by mail. What is left out stays as it is. Users change their own; an
/// admin may change another's.
/// </summary>
/// <param name="Name">The user's name.</param>
/// <param name="Email">Their mail address. An empty one removes it.</param>
/// <param name="Language">The language of their letters.</param>
/// <param name="Topics">The topics that change.</param>
public sealed record ChooseMail(
    string Name,
    string? Email = null,
    Language? Language = null,
    IReadOnlyList<TopicChoice>? Topics = null
) : Command<User>
{
    /// <summary>If given, the command is refused unless the user is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.All;

    internal override bool NeedsPassword => true;

    internal override async Task<Result<User>> HandleAsync(CommandContext context)
    {
        if (!context.Actor.Is(User.IdOf(Name)) && context.Actor.Lacks([Role.Admin]) is { } forbidden)
        {
            return forbidden;
        }

        return await context.WriteToUserAsync(Name, Version, Decide);
    }

    private EventsOrFaults Decide(User user)
    {
        var before = user.Mail ?? MailChoices.Usual;
        var faults = new FaultList();
        if (Topics?.CountBy(choice => choice.Topic).Any(topic => topic.Value > 1) == true)
        {
            faults.Add(InputCodes.Contradiction, "topics", Translate("name each topic once"));
        }

        var address = MailAddresses.Read(Email ?? before.Address, "email", faults);
        var topics = (Topics ?? []).UnionBy(before.Topics, choice => choice.Topic).OrderBy(choice => choice.Topic);
        return faults.OrElse(new MailChosen(new(address, Language ?? before.Language, [.. topics])));
    }
}
