using GreenDonut;
using HotChocolate;
using HotChocolate.Resolvers;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Platform.GraphQL;

internal static class CommandResolvers
{
    /// <summary>Carries out a command as the request's user.</summary>
    public static async Task<TPayload> ExecuteAsync<T, TPayload>(
        this IResolverContext context,
        Command<T> command,
        Func<T?, IReadOnlyList<IRefusal>?, TPayload> payload
    )
        where T : class
    {
        var result = await context
            .Service<Commands>()
            .ExecuteAsync(command, context.GetGlobalState<Actor>(CurrentAttribute.State), context.RequestAborted);

        // One request may hold several mutations, and each must see what the earlier ones changed.
        context.Service<DataLoaderOptions>().Cache?.Clear();
        return payload(result.Value, result.Refusals());
    }
}
