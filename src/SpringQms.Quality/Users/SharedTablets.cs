using Marten;

namespace SpringQms.Quality.Users;

/// <summary>Lets operators change over on an enrolled tablet, which proves itself with the key in its cookie.</summary>
public sealed class SharedTablets(IDocumentStore store, TimeProvider clock)
{
    private static readonly Fault NotEnrolled = new(
        RuleCodes.Forbidden,
        null,
        Translate("PINs and badges work only on a tablet that an administrator has enrolled. Sign in with a password.")
    );

    /// <summary>Uses up the one-time code of an enrolment, and answers with the tablet's key.</summary>
    public async Task<Result<string>> ConnectAsync(string code, CancellationToken cancellation)
    {
        var cause = Translate(
            "The code is wrong, was used or has expired. An administrator can enrol the tablet again."
        );
        var refusal = new Fault(RuleCodes.WrongPassword, null, cause);
        await using var work = BeginWork(cancellation);
        var id = OneTimeCode.HashOf(code);
        var pending = await work.Session.LoadAsync<StoredTabletKey>(id, cancellation);
        if (pending is null || !(work.Now < pending.CodeExpiresAt))
        {
            return refusal;
        }

        // While this waited for the lock, another browser may have used the code, or the tablet may have been revoked.
        await work.LockAsync(pending.TabletId);
        if (!await work.Session.CheckExistsAsync<StoredTabletKey>(id, cancellation))
        {
            return refusal;
        }

        var key = StoredTabletKey.NewKey();
        work.Session.Delete(pending);
        work.Session.Insert(pending with { Id = CanonicalJson.Sha256(key), CodeExpiresAt = null });
        await work.CommitAsync();
        return key;
    }

    /// <summary>The name of the enrolled tablet that has this key, if any.</summary>
    public async Task<string?> NameOfAsync(string? key, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        return (await StoredTabletKey.FindAsync(session, key, cancellation))?.TabletName;
    }

    /// <summary>The ids of the tablets on which the one-time code has been typed.</summary>
    public async Task<HashSet<string>> ConnectedAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var keys = await session.Query<StoredTabletKey>().ToListAsync(cancellation);
        return [.. keys.Where(key => key.CodeExpiresAt is null).Select(key => key.TabletId)];
    }

    public async Task<IReadOnlyList<User>> OperatorsWithPinAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var users = await session.Query<User>().ToListAsync(cancellation);
        return
        [
            .. users.Where(user => user is { MayUseTablets: true, PinSetAt: not null }).OrderBy(user => user.FullName),
        ];
    }

    public async Task<Result<IssuedToken>> ChangeOverByPinAsync(
        string? key,
        string name,
        string pin,
        CancellationToken cancellation
    )
    {
        await using var work = BeginWork(cancellation);
        if (await StoredTabletKey.FindAsync(work.Session, key, cancellation) is not { } tablet)
        {
            return NotEnrolled;
        }

        var refusal = await StoredPin.TryAsync(work, User.IdOf(name), pin);
        var result = refusal ?? await OpenSessionAsync(work, tablet, User.IdOf(name));
        await work.CommitAsync();
        return result;
    }

    /// <summary>A wrong badge belongs to nobody, so it is counted against the tablet.</summary>
    public async Task<Result<IssuedToken>> ChangeOverByBadgeAsync(
        string? key,
        string code,
        CancellationToken cancellation
    )
    {
        await using var work = BeginWork(cancellation);
        if (await StoredTabletKey.FindAsync(work.Session, key, cancellation) is not { } tablet)
        {
            return NotEnrolled;
        }

        var badge = await work.Session.LoadAsync<StoredBadge>(StoredBadge.HashOf(code), cancellation);
        var refusal = await WrongPasswords.CountAsync(
            work,
            $"badge/{tablet.TabletId}",
            async () => badge is not null && await IsStillInForceAsync(work, badge),
            new(
                RuleCodes.WrongPassword,
                null,
                Translate("This badge is unknown or was replaced. Ask an administrator for a new one.")
            ),
            Translate("Too many unknown badges were scanned on this tablet. Wait a minute.")
        );
        var result = refusal ?? await OpenSessionAsync(work, tablet, badge!.UserId);
        await work.CommitAsync();
        return result;
    }

    // With the user's lock, a revocation either comes first, or finds the new session and ends it.
    private static async Task<bool> IsStillInForceAsync(UnitOfWork work, StoredBadge badge)
    {
        await work.LockAsync(badge.UserId);
        return await work.Session.CheckExistsAsync<StoredBadge>(badge.Id, work.Cancellation);
    }

    private static async Task<Result<IssuedToken>> OpenSessionAsync(
        UnitOfWork work,
        StoredTabletKey tablet,
        string userId
    )
    {
        if (await work.Session.LoadAsync<User>(userId, work.Cancellation) is not { MayUseTablets: true })
        {
            var cause = Translate(
                "PINs and badges are for operators, and you are not one. Sign in with your password."
            );
            return new Fault(RuleCodes.Forbidden, null, cause);
        }

        return StoredToken.IssueOnTablet(
            work.Session,
            userId,
            tablet.Id,
            work.Now,
            work.Now + Authenticator.SessionLength
        );
    }

    private UnitOfWork BeginWork(CancellationToken cancellation) =>
        new(store.LightweightSession(), clock, cancellation);
}
