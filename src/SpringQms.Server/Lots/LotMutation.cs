using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Lots;

/// <summary>The answer to a command on a lot.</summary>
/// <param name="Lot">The lot after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record LotPayload(Lot? Lot, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class LotMutation
{
    /// <summary>Opens a lot against the card in force. For an INSPECTOR.</summary>
    public Task<LotPayload> OpenLotAsync(OpenLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Records one subgroup of a lot. For an INSPECTOR.</summary>
    public Task<LotPayload> RecordInspectionAsync(RecordInspection input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong inspection. For its author or an APPROVER.</summary>
    public Task<LotPayload> WithdrawInspectionAsync(WithdrawInspection input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Releases a lot. For an INSPECTOR.</summary>
    public Task<LotPayload> ReleaseLotAsync(ReleaseLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Scraps a lot's stock. For an INSPECTOR or an APPROVER.</summary>
    public Task<LotPayload> ScrapLotAsync(ScrapLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Corrects a lot's wire, machine, customer or order. For an INSPECTOR or an APPROVER.</summary>
    public Task<LotPayload> AmendLotAsync(AmendLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Records a shipment. For an INSPECTOR.</summary>
    public Task<LotPayload> ShipSpringsAsync(ShipSprings input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Withdraws a wrong shipment. For its author or an APPROVER.</summary>
    public Task<LotPayload> WithdrawShipmentAsync(WithdrawShipment input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Decides on shipped springs that are in doubt. For an APPROVER.</summary>
    public Task<LotPayload> JudgeShipmentsAsync(JudgeShipments input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records an operation of the lot's route. For an OPERATOR, an INSPECTOR or a TECHNOLOGIST.</summary>
    public Task<LotPayload> RecordOperationAsync(RecordOperation input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Reports that springs go without an operation. For the same roles.</summary>
    public Task<LotPayload> SkipOperationAsync(SkipOperation input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong record of an operation. For its author or an APPROVER.</summary>
    public Task<LotPayload> WithdrawOperationAsync(WithdrawOperation input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<LotPayload> RunAsync(Command<Lot> command, IResolverContext context) =>
        context.ExecuteAsync(command, (lot, errors) => new LotPayload(lot, errors));
}
