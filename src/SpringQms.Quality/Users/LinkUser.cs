using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Users;

/// <summary>
/// Hands a user over to the identity provider, or to a new one, under the name that their records carry.
/// </summary>
public sealed record LinkUser(string Name, string Issuer, string Subject) : Command<User>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override string IdOf(User result) => result.Id;

    internal override async Task<Result<User>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        Admission.ValidateSubject(Subject, faults);
        if (faults.Count == 0 && await Admission.LockIdentityAsync(work, User.IdentityOf(Issuer, Subject)) is { } other)
        {
            faults.Add(RuleCodes.AlreadyExists, "subject", Translate($"this person is the user {other.Name} already"));
        }

        var (stream, user) = await request.OpenUserAsync(Name);
        if (user is null || faults.Count > 0)
        {
            return faults;
        }

        stream.Append(new UserLinked(Issuer, Subject), author);
        work.Session.Delete<StoredPassword>(user.Id);
        StoredToken.EndSessions(work.Session, user.Id);
        await StoredToken.RevokeAllAsync(work, stream, author);

        return stream.Entries.Fold<User>()!;
    }
}
