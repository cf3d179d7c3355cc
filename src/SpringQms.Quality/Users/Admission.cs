using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Users;

/// <summary>What an identity provider says of a person. The roles are in their order, each once.</summary>
public sealed record Vouched(string Issuer, string Subject, string Name, string? FullName, IReadOnlyList<Role> Roles)
{
    internal string Identity => User.IdentityOf(Issuer, Subject);

    internal bool Matches(User user) => Roles.SequenceEqual(user.Roles) && (FullName ?? user.FullName) == user.FullName;
}

/// <summary>
/// Keeps a user for each person whom the provider vouches for, so that the trail shows who held which role. They are
/// known by their subject: a name can be changed there, or given to another.
/// </summary>
public sealed class Admission(IDocumentStore store, TimeProvider clock)
{
    private static readonly Author Provider = new(Author.System, "OpenIdConnect", IsDemo: false);

    private static readonly Fault NoRole = new(
        RuleCodes.Forbidden,
        null,
        Translate("Your account has no role here, or is disabled. Ask an administrator.")
    );

    /// <summary>
    /// A token issued before the user's last change changes nothing, and gives no role that has since been taken away.
    /// </summary>
    public async Task<Result<Actor>> AdmitAsync(Vouched person, DateTimeOffset issuedAt, CancellationToken cancellation)
    {
        var faults = new FaultList();
        ValidateSubject(person.Subject, faults);
        UserRules.Validate(person.FullName, roles: null, faults);
        if (faults.Count > 0)
        {
            return Unusable(person, faults);
        }

        await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
        var user = await FindAsync(work, person.Identity);
        var needsWriting = user is null ? person.Roles.Count > 0 : !person.Matches(user);
        if (needsWriting)
        {
            var stream = await LockIdentityAsync(work, person.Identity) is { } known
                ? Update(await work.OpenAsync(known.Id), person, issuedAt)
                : Create(await work.ClaimNameAsync(person.Name, faults), person);
            if (faults.Count > 0)
            {
                return Unusable(person, faults);
            }

            await work.CommitAsync();
            user = stream.Entries.Fold<User>();
        }

        if (user is { IsEnabled: true } && user.Roles.Intersect(person.Roles).ToList() is [_, ..] roles)
        {
            return (Actor)(user with { Roles = roles });
        }

        return NoRole;
    }

    internal static void ValidateSubject(string subject, FaultList faults) =>
        faults.Words("subject", subject, maxLength: 255);

    /// <summary>The user who has this identity, if any; nobody else can take it during the work.</summary>
    internal static async Task<User?> LockIdentityAsync(UnitOfWork work, string identity)
    {
        await work.LockAsync($"identity/{identity}");
        return await FindAsync(work, identity);
    }

    private static Task<User?> FindAsync(UnitOfWork work, string identity) =>
        work.Session.Query<User>().FirstOrDefaultAsync(user => user.Identity == identity, work.Cancellation);

    private static OpenStream Create(OpenStream stream, Vouched person)
    {
        stream.Append(new UserCreated(person.Name, person.FullName ?? person.Name, person.Roles), Provider);
        stream.Append(new UserLinked(person.Issuer, person.Subject), Provider);
        return stream;
    }

    private static OpenStream Update(OpenStream stream, Vouched person, DateTimeOffset issuedAt)
    {
        if (stream.Entries.Fold<User>() is { } user && !person.Matches(user) && issuedAt > stream.Entries[^1].Stamp.At)
        {
            stream.Append(new UserChanged(person.FullName ?? user.FullName, person.Roles, user.IsEnabled), Provider);
        }

        return stream;
    }

    private static Fault Unusable(Vouched person, FaultList faults)
    {
        var name = FaultList.Quote(person.Name);
        var subject = FaultList.Quote(person.Subject);
        var cause = faults[0].Message;
        return new(
            faults[0].Code,
            null,
            Translate(
                $"The account \"{name}\" with the subject \"{subject}\" cannot become a user "
                    + $"({cause}). Show this to an administrator."
            )
        );
    }
}
