using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Charges;
using SpringQms.Quality.Operations;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Lots;

/// <summary>The answer to a command on a furnace charge.</summary>
/// <param name="Charge">The charge after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record ChargePayload(FurnaceCharge? Charge, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class ChargeMutation
{
    /// <summary>Records a furnace charge for all its lots. For an OPERATOR, an INSPECTOR or a TECHNOLOGIST.</summary>
    public Task<ChargePayload> RecordChargeAsync(RecordCharge input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Corrects a furnace charge in all its lots. For its author, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<ChargePayload> CorrectChargeAsync(CorrectCharge input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<ChargePayload> RunAsync(ChargeCommand command, IResolverContext context) =>
        context.ExecuteAsync(command, (charge, errors) => new ChargePayload(charge, errors));
}
