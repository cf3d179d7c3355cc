using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Users;

/// <summary>Revokes an API token: one's own, or as an admin anyone's.</summary>
/// <param name="TokenId">Its public id.</param>
public sealed record RevokeToken(string TokenId) : Command<ApiToken>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.All;

    internal override string IdOf(ApiToken result) => result.Id;

    internal override async Task<ApiToken?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => (await StoredToken.FindAsync(session, id, cancellation))?.Token;

    internal override async Task<Result<ApiToken>> HandleAsync(CommandContext context)
    {
        var (work, actor, author) = context;
        if (await StoredToken.FindAsync(work.Session, TokenId, work.Cancellation) is not { IsSession: false } stored)
        {
            return Refusals.NotFound("tokenId", Translate("token", context: "what was not found"), TokenId);
        }

        if (!actor.Is(stored.UserId) && actor.Lacks([Role.Admin]) is { } forbidden)
        {
            return forbidden;
        }

        return stored.Revoke(work, await work.OpenAsync(stored.UserId), author);
    }
}
