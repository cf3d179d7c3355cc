namespace SpringQms.Quality.Users;

internal static class UserRules
{
    public static void Validate(string? fullName, IReadOnlyList<Role>? roles, FaultList faults)
    {
        faults.Words("fullName", fullName, maxLength: 200, required: fullName is not null);
        if (roles is [])
        {
            faults.Missing("roles");
        }
    }

    /// <summary>The event of a new user, or every fault of their particulars.</summary>
    public static EventsOrFaults Create(
        string name,
        string? fullName,
        string? jobTitle,
        string? email,
        IReadOnlyList<Role> roles,
        User? holder,
        IEnumerable<Fault> moreFaults
    )
    {
        FaultList faults = [.. ObstaclesToNewName(name, holder)];
        Validate(fullName, roles, faults);
        var created = new UserCreated(name, fullName?.Trim() ?? name, [.. roles.Distinct().Order()])
        {
            JobTitle = JobTitle(jobTitle, faults),
            Email = MailAddresses.Read(email, "email", faults),
        };
        faults.AddRange(moreFaults);
        return faults.OrElse(created);
    }

    /// <summary>The job title as it is stored; null for a blank one.</summary>
    public static string? JobTitle(string? typed, FaultList faults)
    {
        faults.Words("jobTitle", typed, maxLength: 100, required: false);
        return string.IsNullOrWhiteSpace(typed) ? null : typed.Trim();
    }

    /// <param name="holder">The user who has this name already, if any.</param>
    public static IEnumerable<Fault> ObstaclesToNewName(string name, User? holder)
    {
        var hasOtherSigns = !name.All(sign => char.IsLetterOrDigit(sign) || sign is '.' or '_' or '-' or '@');
        if (name.Length is 0 or > 64 || hasOtherSigns)
        {
            yield return new(InputCodes.Unreadable, "name", Translate("use 1 to 64 letters, digits and . _ - @"));
        }

        var isReserved = User.IdOf(name) == User.IdOf(Author.System) || Actor.Console.Is(User.IdOf(name));
        if (holder is not null || isReserved)
        {
            yield return new(RuleCodes.AlreadyExists, "name", Translate("this name is taken; choose another"));
        }
    }

    /// <summary>
    /// Refuses a password, a token or roles for a user of the identity provider. A password or a token would still work
    /// after the provider has dismissed the person, and the provider would overwrite the roles.
    /// </summary>
    public static IEnumerable<Fault> ManagedByProvider(User user)
    {
        if (user.Identity is not null)
        {
            var cause = Translate($"The password, tokens and roles of {user.Name} come from the identity provider.");
            yield return new(RuleCodes.Forbidden, null, cause);
        }
    }

    /// <summary>A PIN or a badge would also outlast a dismissal at the identity provider.</summary>
    public static IEnumerable<Fault> ObstaclesToTablets(User user)
    {
        if (user.Identity is not null)
        {
            var cause = Translate($"{user.Name} signs in through the identity provider, and can have no PIN or badge.");
            yield return new(RuleCodes.Forbidden, null, cause);
        }
        else if (!user.MayUseTablets)
        {
            yield return Refusals.OutOfOrder(
                Translate($"PINs and badges are for operators. Enable {user.Name} as an operator first.")
            );
        }
    }

    public static bool Is(this Actor actor, string userId) => User.IdOf(actor.Name) == userId;
}
