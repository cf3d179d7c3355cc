using System.Security.Cryptography;
using System.Text;
using Marten;

namespace SpringQms.Quality.Users;

/// <summary>A bearer token, without its secret.</summary>
/// <param name="Id">Its public id, by which it is revoked.</param>
/// <param name="Label">What it is for.</param>
/// <param name="IssuedAt">When it was issued.</param>
/// <param name="ExpiresAt">When it stops working, if ever.</param>
/// <param name="RevokedAt">When it was revoked, if it was.</param>
public sealed record ApiToken(
    string Id,
    string Label,
    DateTimeOffset IssuedAt,
    DateTimeOffset? ExpiresAt,
    DateTimeOffset? RevokedAt = null
);

/// <summary>The secret is known only at the moment of issue.</summary>
public sealed record IssuedToken(ApiToken Token, string? Secret);

/// <summary>A token is 256 random bits, so a plain SHA-256 is enough to keep it unreadable.</summary>
public sealed record StoredToken(string Id, string UserId, string Hash, bool IsSession, ApiToken Token)
{
    private const string Prefix = "sq";

    /// <summary>For a session that a PIN or a badge opened: the hash of the key of its tablet.</summary>
    public string? TabletKey { get; init; }

    internal static IssuedToken Issue(
        IDocumentSession session,
        string userId,
        string label,
        DateTimeOffset now,
        DateTimeOffset? expiresAt,
        bool isSession,
        string? tabletKey = null
    )
    {
        var id = RandomNumberGenerator.GetHexString(16, lowercase: true);
        var secret = $"{Prefix}_{id}_{RandomNumberGenerator.GetHexString(64, lowercase: true)}";
        var token = new ApiToken(id, label, now, expiresAt);
        session.Insert(
            new StoredToken(id, userId, CanonicalJson.Sha256(secret), isSession, token) { TabletKey = tabletKey }
        );
        return new(token, secret);
    }

    /// <summary>A tablet has one operator at a time, so the earlier session on it ends.</summary>
    internal static IssuedToken IssueOnTablet(
        IDocumentSession session,
        string userId,
        string tabletKey,
        DateTimeOffset now,
        DateTimeOffset expiresAt
    )
    {
        var issued = Issue(session, userId, "tablet", now, expiresAt, isSession: true, tabletKey);
        var id = issued.Token.Id;
        session.DeleteWhere<StoredToken>(token => token.TabletKey == tabletKey && token.Id != id);
        return issued;
    }

    internal static async Task<StoredToken?> FindAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => MayBeId(id) ? await session.LoadAsync<StoredToken>(id, cancellation) : null;

    /// <summary>Every request begins with this, so the token and its user come in one query.</summary>
    internal static async Task<HeldToken?> MatchAsync(
        IQuerySession session,
        string secret,
        CancellationToken cancellation
    )
    {
        const string withUser = """
            select json_build_object('token', t.data, 'user', u.data)
            from mt_doc_token t left join mt_doc_user u on u.id = t.user_id where t.id = ?
            """;
        if (secret.Split('_') is not [Prefix, var id, _] || !MayBeId(id))
        {
            return null;
        }

        if (await session.QueryAsync<HeldToken>(withUser, cancellation, id) is not [var held])
        {
            return null;
        }

        var given = Encoding.ASCII.GetBytes(CanonicalJson.Sha256(secret));
        return CryptographicOperations.FixedTimeEquals(Encoding.ASCII.GetBytes(held.Token.Hash), given) ? held : null;
    }

    internal static void EndSessions(IDocumentSession session, string userId) =>
        session.DeleteWhere<StoredToken>(token => token.UserId == userId && token.IsSession);

    internal static void EndTabletSessions(IDocumentSession session, string userId) =>
        session.DeleteWhere<StoredToken>(token => token.UserId == userId && token.TabletKey != null);

    internal static async Task RevokeAllAsync(UnitOfWork work, OpenStream user, Author author)
    {
        var tokens = await work
            .Session.Query<StoredToken>()
            .Where(token => token.UserId == user.Key && !token.IsSession)
            .ToListAsync(work.Cancellation);
        foreach (var stored in tokens.Where(token => token.Token.RevokedAt is null))
        {
            stored.MarkRevoked(work.Session, user.Append(new TokenRevoked(stored.Id), author));
        }
    }

    /// <summary>Copies a revocation from the user's stream into the token's row, which each request reads.</summary>
    internal ApiToken MarkRevoked(IDocumentSession session, TokenRevoked revocation)
    {
        var revoked = Token with { RevokedAt = revocation.Stamp.At };
        session.Store(this with { Token = revoked });
        return revoked;
    }

    internal bool WorksAt(DateTimeOffset moment) => Token.RevokedAt is null && !(Token.ExpiresAt <= moment);

    // Other text is not looked up at all, since PostgreSQL fails on some, such as text with a NUL.
    private static bool MayBeId(string text) => text.Length > 0 && text.All(char.IsAsciiHexDigit);
}

internal sealed record HeldToken(StoredToken Token, User? User);
