using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Wire;

/// <summary>The answer to a command on a wire lot.</summary>
/// <param name="WireLot">The wire lot after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record WireLotPayload(WireLot? WireLot, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class WireLotMutation
{
    /// <summary>Registers a wire lot, or records its certificate. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<WireLotPayload> RegisterWireLotAsync(RegisterWireLot input, IResolverContext context) =>
        context.ExecuteAsync(input, (wire, errors) => new WireLotPayload(wire, errors));
}
