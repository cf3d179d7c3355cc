using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Permitting;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Permits;

/// <summary>The answer to a command on a deviation permit.</summary>
/// <param name="Permit">The permit after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record PermitPayload(Permit? Permit, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class PermitMutation
{
    /// <summary>Records a customer's deviation permit. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<PermitPayload> RecordPermitAsync(RecordPermit input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>States all the terms of a permit anew. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<PermitPayload> CorrectPermitAsync(CorrectPermit input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a permit that was a wrong entry. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<PermitPayload> WithdrawPermitAsync(WithdrawPermit input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<PermitPayload> RunAsync(Command<Permit> command, IResolverContext context) =>
        context.ExecuteAsync(command, (permit, errors) => new PermitPayload(permit, errors));
}
