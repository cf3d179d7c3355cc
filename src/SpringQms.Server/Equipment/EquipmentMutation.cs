using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Equipment;

/// <summary>The answer to a command on a piece of equipment.</summary>
/// <param name="Equipment">The equipment after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record EquipmentPayload(EquipmentItem? Equipment, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class EquipmentMutation
{
    /// <summary>Registers a piece of equipment. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<EquipmentPayload> RegisterEquipmentAsync(RegisterEquipment input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Corrects equipment, or takes it out of use. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<EquipmentPayload> AmendEquipmentAsync(AmendEquipment input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records a check of equipment. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<EquipmentPayload> RecordEquipmentCheckAsync(RecordEquipmentCheck input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Withdraws a wrong check. For its author, an APPROVER or a QUALITY_MANAGER; a failed one only for an APPROVER or
    /// a QUALITY_MANAGER other than its author.
    /// </summary>
    public Task<EquipmentPayload> WithdrawEquipmentCheckAsync(WithdrawEquipmentCheck input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<EquipmentPayload> RunAsync(Command<EquipmentItem> command, IResolverContext context) =>
        context.ExecuteAsync(command, (item, errors) => new EquipmentPayload(item, errors));
}
