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

    /// <summary>The same for a command that had to be read first, and may have been refused then.</summary>
    public static Task<TPayload> ExecuteAsync<T, TCommand, TPayload>(
        this IResolverContext context,
        Calculations.Input.Result<TCommand> read,
        Func<T?, IReadOnlyList<IRefusal>?, TPayload> payload
    )
        where T : class
        where TCommand : Command<T> =>
        read.IsAccepted ? context.ExecuteAsync(read.Value, payload) : Task.FromResult(payload(null, read.Refusals()));
}
