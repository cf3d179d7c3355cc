using Marten;

namespace SpringQms.Quality.Users;

/// <summary>
/// Turns credentials into actors. Nothing is cached, so a revoked token or a disabled user is out at once.
/// </summary>
public sealed class Authenticator(IDocumentStore store, TimeProvider clock)
{
    private const string BrowserLabel = "browser";

    internal static readonly TimeSpan SessionLength = TimeSpan.FromHours(12);

    /// <summary>A token for one shift. A wrong name, a wrong password and a disabled user are refused alike.</summary>
    public async Task<Result<IssuedToken>> SignInAsync(string name, string password, CancellationToken cancellation)
    {
        if (await ConfirmAsync(name, password, cancellation) is { } refusal)
        {
            return refusal;
        }

        return await OpenSessionAsync(name, cancellation);
    }

    /// <summary>For a user whose credentials have been checked.</summary>
    public Task<IssuedToken> OpenSessionAsync(string name, CancellationToken cancellation) =>
        OpenAsync(name, "sign-in", cancellation);

    /// <summary>A token for the pages alone, where each signature takes the password again.</summary>
    public async Task<Result<IssuedToken>> SignInBrowserAsync(
        string name,
        string password,
        CancellationToken cancellation
    ) =>
        await ConfirmAsync(name, password, cancellation) is { } refusal
            ? refusal
            : await OpenBrowserSessionAsync(name, cancellation);

    public Task<IssuedToken> OpenBrowserSessionAsync(string name, CancellationToken cancellation) =>
        OpenAsync(name, BrowserLabel, cancellation);

    private async Task<IssuedToken> OpenAsync(string name, string label, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        var id = User.IdOf(name);
        var now = clock.GetUtcNow();
        var sessions = await session
            .Query<StoredToken>()
            .Where(token => token.UserId == id && token.IsSession)
            .ToListAsync(cancellation);
        foreach (var ended in sessions.Where(token => !token.WorksAt(now)))
        {
            session.Delete(ended);
        }

        var issued = StoredToken.Issue(session, id, label, now, now + SessionLength, isSession: true);
        await session.SaveChangesAsync(cancellation);
        return issued;
    }

    /// <summary>Null when the password is the user's, as it must be again at a signature.</summary>
    public async Task<Fault?> ConfirmAsync(string name, string password, CancellationToken cancellation)
    {
        await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
        var refusal = await WrongPasswords.TryAsync(work, name, password);
        await work.CommitAsync();
        return refusal;
    }

    /// <summary>
    /// Stores the first password of a user who holds a one-time code, and uses the code up. A wrong name, a wrong code
    /// and an expired one are refused alike.
    /// </summary>
    public async Task<Result<User>> AcceptInvitationAsync(
        string name,
        string code,
        string password,
        CancellationToken cancellation
    )
    {
        var faults = new FaultList();
        faults.Words("name", name, maxLength: 64);
        faults.Words("code", code, maxLength: 100);
        Passwords.Validate(password, faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
        var stream = await work.OpenAsync(User.IdOf(name));
        var invitation = await work.Session.LoadAsync<StoredInvitation>(stream.Key, cancellation);
        if (invitation?.Admits(code, work.Now) != true || stream.Entries.Fold<User>() is not { IsEnabled: true } user)
        {
            var cause = Translate(
                "The name or the code is wrong, or the code was used or has expired. An administrator can issue a "
                    + "new code."
            );
            return new Fault(RuleCodes.WrongPassword, null, cause);
        }

        stream.Append(new PasswordChanged(), new(user.Name, "AcceptInvitation", user.IsDemo));
        Passwords.Store(work.Session, user.Id, password);
        work.Session.Delete(invitation);
        await work.CommitAsync();
        return stream.Entries.Fold<User>()!;
    }

    /// <summary>Ends a session. An API token is left alone: revoking one is a recorded command.</summary>
    public async Task SignOutAsync(string secret, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        if (await StoredToken.MatchAsync(session, secret, cancellation) is { Token: { IsSession: true } token })
        {
            session.Delete(token);
            await session.SaveChangesAsync(cancellation);
        }
    }

    public Task<Actor?> AuthenticateAsync(string secret, CancellationToken cancellation) =>
        FindAsync(secret, isCookie: false, tabletKey: null, cancellation);

    public Task<Actor?> AuthenticateBrowserAsync(string secret, CancellationToken cancellation) =>
        AuthenticateBrowserAsync(secret, tabletKey: null, cancellation);

    /// <param name="tabletKey">The key of a shared tablet, without which a PIN's session does not work.</param>
    public Task<Actor?> AuthenticateBrowserAsync(string secret, string? tabletKey, CancellationToken cancellation) =>
        FindAsync(secret, isCookie: true, tabletKey, cancellation);

    private async Task<Actor?> FindAsync(
        string secret,
        bool isCookie,
        string? tabletKey,
        CancellationToken cancellation
    )
    {
        await using var session = store.QuerySession();
        if (await StoredToken.MatchAsync(session, secret, cancellation) is not var (token, user))
        {
            return null;
        }

        var isOutOfPlace = !isCookie && token is { IsSession: true, Token.Label: BrowserLabel };
        if (isOutOfPlace || !token.WorksAt(clock.GetUtcNow()))
        {
            return null;
        }

        if (token.TabletKey is null)
        {
            return user is { IsEnabled: true, Roles.Count: > 0 } ? (Actor)user : null;
        }

        var tablet = await StoredTabletKey.FindAsync(session, tabletKey, cancellation);
        return tablet?.Id == token.TabletKey && user is { MayUseTablets: true }
            ? (Actor)user with
            {
                Roles = [Role.Operator],
                Tablet = tablet.TabletName,
            }
            : null;
    }
}
