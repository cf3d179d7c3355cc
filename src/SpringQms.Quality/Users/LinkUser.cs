namespace SpringQms.Quality.Users;

/// <summary>
/// Hands a user over to the identity provider, or to a new one, under the name that their records carry.
/// </summary>
public sealed record LinkUser(string Name, string Issuer, string Subject) : Command<User>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override async Task<Result<User>> HandleAsync(CommandContext context)
    {
        // PostgreSQL cannot even look for some subjects, such as one with a NUL, so this check comes first.
        var faults = new FaultList();
        Admission.ValidateSubject(Subject, faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        var holder = await Admission.LockIdentityAsync(context.Work, User.IdentityOf(Issuer, Subject));
        var result = await context.WriteToUserAsync(Name, seenVersion: null, _ => Decide(holder));
        if (result.Value is not { } linked)
        {
            return result;
        }

        context.Work.Session.Delete<StoredPassword>(linked.Id);
        return await context.EndAccessAsync(linked);
    }

    /// <param name="holder">The user who has this identity already, if any.</param>
    internal EventsOrFaults Decide(User? holder) =>
        holder is null
            ? new UserLinked(Issuer, Subject)
            : new Fault(
                RuleCodes.AlreadyExists,
                "subject",
                Translate($"this person is the user {holder.Name} already")
            );
}
