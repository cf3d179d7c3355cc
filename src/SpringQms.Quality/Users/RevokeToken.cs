using Marten;

namespace SpringQms.Quality.Users;

/// <summary>Revokes an API token: one's own, or as an admin anyone's.</summary>
/// <param name="TokenId">Its public id.</param>
public sealed record RevokeToken(string TokenId) : Command<ApiToken>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.All;

    internal override bool NeedsPassword => true;

    internal override string IdOf(ApiToken result) => result.Id;

    internal override async Task<ApiToken?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => (await StoredToken.FindAsync(session, id, cancellation))?.Token;

    internal override async Task<Result<ApiToken>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        if (await StoredToken.FindAsync(work.Session, TokenId, work.Cancellation) is not { IsSession: false } stored)
        {
            return Refusals.NotFound("tokenId", Translate("token", context: "what was not found"), TokenId);
        }

        var history = (await work.OpenAsync(stored.UserId)).Entries;
        var result = await context.WriteToAsync<User>(stored.UserId, seenVersion: null, owner =>
            Decide(owner!, history, context.Actor)
        );
        return result.Map(_ => stored.MarkRevoked(work.Session, RevocationIn(history)!));
    }

    /// <summary>A token that is revoked already keeps its first revocation.</summary>
    internal EventsOrFaults Decide(User owner, IReadOnlyList<Entry> history, Actor actor)
    {
        if (!actor.Is(owner.Id) && actor.Lacks([Role.Admin]) is { } forbidden)
        {
            return forbidden;
        }

        return RevocationIn(history) is null ? new TokenRevoked(TokenId) : EventsOrFaults.NoChange;
    }

    private TokenRevoked? RevocationIn(IReadOnlyList<Entry> history) =>
        history.OfType<TokenRevoked>().FirstOrDefault(revocation => revocation.TokenId == TokenId);
}
