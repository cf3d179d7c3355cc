using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Routes;

/// <summary>The answer to a command on a route.</summary>
/// <param name="Route">The route after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record RoutePayload(ProcessRoute? Route, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class RouteMutation
{
    /// <summary>Drafts a part's route, or its next revision. For a TECHNOLOGIST.</summary>
    public Task<RoutePayload> DraftRouteAsync(DraftRoute input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Approves the draft, once nothing in it is open. For an APPROVER who had no hand in it.</summary>
    public Task<RoutePayload> ApproveRouteAsync(ApproveRoute input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<RoutePayload> RunAsync(Command<ProcessRoute> command, IResolverContext context) =>
        context.ExecuteAsync(command, (route, errors) => new RoutePayload(route, errors));
}
