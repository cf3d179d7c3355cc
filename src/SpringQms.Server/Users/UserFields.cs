using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Users;

[ExtendObjectType<User>]
internal sealed class UserFields
{
    /// <summary>The user's API tokens, oldest first, without their secrets.</summary>
    public async Task<ApiToken[]> GetTokensAsync(
        [Parent] User user,
        TokensLoader tokens,
        CancellationToken cancellation
    ) => await tokens.LoadAsync(user.Id, cancellation) ?? [];
}

internal sealed class TokensLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : GroupedDataLoader<string, ApiToken>(scheduler, options)
{
    protected override async Task<ILookup<string, ApiToken>> LoadGroupedBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        return await session.ApiTokensAsync([.. keys], cancellationToken);
    }
}
