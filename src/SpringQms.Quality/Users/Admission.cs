using Marten;

namespace SpringQms.Quality.Users;

/// <summary>What an identity provider says of a person. The roles are in their order, each once.</summary>
public sealed record Vouched(string Issuer, string Subject, string Name, string? FullName, IReadOnlyList<Role> Roles)
{
    /// <summary>What the person may have been known by, before the plant chose another claim as the subject.</summary>
    public string? FormerSubject { get; init; }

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

    private static readonly Fault Ended = new(
        RuleCodes.Forbidden,
        null,
        Translate("Your account was disabled after this sign-in. Sign in again.")
    );

    /// <summary>
    /// Turns what the provider's token says into an actor. A token that is older than the user's last change changes
    /// nothing, and gives no role that has since been taken away. One that is older than a disabling never works again.
    /// </summary>
    public async Task<Result<Actor>> AdmitAsync(Vouched person, DateTimeOffset issuedAt, CancellationToken cancellation)
    {
        var faults = new FaultList();
        ValidateSubject(person.Subject, faults);
        ValidateSubject(person.FormerSubject ?? person.Subject, faults);
        UserRules.Validate(person.FullName, roles: null, faults);
        if (faults.Count > 0)
        {
            return Unusable(person, faults);
        }

        await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
        var user = await FindAsync(work, person.Identity) ?? await RelinkAsync(person, cancellation);
        var needsWriting = user is null ? person.Roles.Count > 0 : !person.Matches(user);
        if (needsWriting)
        {
            var known = await LockIdentityAsync(work, person.Identity);
            var stream = await work.OpenAsync(known?.Id ?? User.IdOf(person.Name));
            var decided = known is null ? Create(stream.Entries, person) : Update(stream.Entries, person, issuedAt);
            if (decided.IsRefused)
            {
                return Unusable(person, decided.Faults);
            }

            foreach (var entry in decided.Events)
            {
                stream.Append(entry, Provider);
            }

            await work.CommitAsync();
            user = stream.Entries.Fold<User>();
        }

        if (user is not { IsEnabled: true } || user.Roles.Intersect(person.Roles).ToList() is not [_, ..] roles)
        {
            return NoRole;
        }

        return await WasDisabledSinceAsync(user, issuedAt, cancellation) ? Ended : (Actor)(user with { Roles = roles });
    }

    internal static void ValidateSubject(string subject, FaultList faults) =>
        faults.Words("subject", subject, maxLength: 255);

    /// <summary>
    /// The user who has this identity, if any; nobody else can take the identity during the transaction.
    /// </summary>
    internal static async Task<User?> LockIdentityAsync(UnitOfWork work, string identity)
    {
        await work.LockAsync($"identity/{identity}");
        return await FindAsync(work, identity);
    }

    private static Task<User?> FindAsync(UnitOfWork work, string identity) =>
        work.Session.Query<User>().FirstOrDefaultAsync(user => user.Identity == identity, work.Cancellation);

    private static EventsOrFaults Create(IReadOnlyList<Entry> historyOfName, Vouched person)
    {
        FaultList faults = [.. UserRules.ObstaclesToNewName(person.Name, historyOfName.Fold<User>())];
        return faults.OrElse(
            new UserCreated(person.Name, person.FullName ?? person.Name, person.Roles),
            new UserLinked(person.Issuer, person.Subject)
        );
    }

    private static EventsOrFaults Update(IReadOnlyList<Entry> history, Vouched person, DateTimeOffset issuedAt)
    {
        var user = history.Fold<User>()!;
        var isNews = !person.Matches(user) && issuedAt > history[^1].Stamp.At;
        return isNews
            ? new UserChanged(person.FullName ?? user.FullName, person.Roles, user.IsEnabled)
            {
                JobTitle = user.JobTitle,
            }
            : EventsOrFaults.NoChange;
    }

    /// <summary>The user who had the person's former subject, if any. From now on they have the new one.</summary>
    private async Task<User?> RelinkAsync(Vouched person, CancellationToken cancellation)
    {
        if (person.FormerSubject is null)
        {
            return null;
        }

        await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
        var relinked = await LockIdentityAsync(work, person.Identity);
        var former = await FindAsync(work, User.IdentityOf(person.Issuer, person.FormerSubject));
        if (relinked is not null || former is null)
        {
            return relinked;
        }

        var stream = await work.OpenAsync(former.Id);
        stream.Append(new UserLinked(person.Issuer, person.Subject), Provider);
        await work.CommitAsync();
        return stream.Entries.Fold<User>();
    }

    private async Task<bool> WasDisabledSinceAsync(User user, DateTimeOffset moment, CancellationToken cancellation)
    {
        const string disables = "type = 'UserChanged' and data ->> 'isEnabled' = 'false'";
        await using var session = store.QuerySession();
        var disabling = await session.ReadLastAsync(user.Id, disables, cancellation);
        return disabling?.Stamp.At > moment;
    }

    private static Fault Unusable(Vouched person, IReadOnlyList<Fault> faults)
    {
        var name = FaultList.Quote(person.Name);
        var subject = FaultList.Quote(person.Subject);
        var cause = Translate(
            $"The account \"{name}\" with the subject \"{subject}\" cannot become a user "
                + $"({faults[0].Message}). Show this to an administrator."
        );
        return new(faults[0].Code, null, cause);
    }
}
