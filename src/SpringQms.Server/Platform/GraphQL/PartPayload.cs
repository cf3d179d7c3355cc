using HotChocolate.Resolvers;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>The answer to a command on a part.</summary>
/// <param name="Part">The part just after the command; its calculations follow. Null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record PartPayload(Part? Part, IReadOnlyList<IRefusal>? Errors)
{
    internal static Task<PartPayload> OfAsync(Command<Part> command, IResolverContext context) =>
        context.ExecuteAsync(command, (part, errors) => new PartPayload(part, errors));
}
