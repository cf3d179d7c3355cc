using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Permitting;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Transfers;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Lots;

/// <summary>The answer to a command on a lot.</summary>
/// <param name="Lot">The lot after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record LotPayload(Lot? Lot, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class LotMutation
{
    /// <summary>Opens a lot against the card in force. For an INSPECTOR or an OPERATOR.</summary>
    public Task<LotPayload> OpenLotAsync(OpenLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>
    /// Records one subgroup of a lot. For an INSPECTOR; an OPERATOR records first-off and in-process checks.
    /// </summary>
    public Task<LotPayload> RecordInspectionAsync(RecordInspection input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Corrects single readings of an inspection, or its time. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER;
    /// an OPERATOR corrects the checks that they typed themselves.
    /// </summary>
    public Task<LotPayload> CorrectInspectionAsync(CorrectInspection input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong inspection. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> WithdrawInspectionAsync(WithdrawInspection input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Attaches a test report to an inspection. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> AttachTestReportAsync(AttachTestReport input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong test report. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> WithdrawTestReportAsync(WithdrawTestReport input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Releases a lot. For an INSPECTOR.</summary>
    public Task<LotPayload> ReleaseLotAsync(ReleaseLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Scraps a lot's stock, or some of it. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> ScrapLotAsync(ScrapLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>
    /// Corrects a lot's wire, machine, customer, order or quantity. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER;
    /// an OPERATOR corrects a lot that they opened, until its first operation.
    /// </summary>
    public Task<LotPayload> AmendLotAsync(AmendLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Adds a coil of another wire lot. For an OPERATOR, an INSPECTOR or a TECHNOLOGIST.</summary>
    public Task<LotPayload> AddWireAsync(AddWire input, IResolverContext context) => RunAsync(input, context);

    /// <summary>
    /// Splits springs off, and answers with the new lot. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<LotPayload> SplitLotAsync(SplitLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Merges other lots into a lot, for good. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> MergeLotsAsync(MergeLots input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Records a shipment. For an INSPECTOR.</summary>
    public Task<LotPayload> ShipSpringsAsync(ShipSprings input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Corrects a shipment. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> CorrectShipmentAsync(CorrectShipment input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Takes shipped springs back, on hold. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> ReturnSpringsAsync(ReturnSprings input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong return. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> WithdrawReturnAsync(WithdrawReturn input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong shipment. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> WithdrawShipmentAsync(WithdrawShipment input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Decides on shipped springs that are in doubt. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> JudgeShipmentsAsync(JudgeShipments input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records an operation of the lot's route. For an OPERATOR, an INSPECTOR or a TECHNOLOGIST.</summary>
    public Task<LotPayload> RecordOperationAsync(RecordOperation input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Reports that springs go without an operation. For the same roles.</summary>
    public Task<LotPayload> SkipOperationAsync(SkipOperation input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Sends springs to a subcontractor. For the same roles.</summary>
    public Task<LotPayload> SendToSubcontractorAsync(SendToSubcontractor input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Puts a lot's stock under a deviation permit. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> ApplyPermitAsync(ApplyPermit input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Takes springs back from a subcontractor, with a count and a certificate. For the same roles.</summary>
    public Task<LotPayload> ReceiveFromSubcontractorAsync(ReceiveFromSubcontractor input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Withdraws a wrong consignment to a subcontractor. For its author, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<LotPayload> WithdrawDispatchAsync(WithdrawDispatch input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Corrects the record of an operation. For its author, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<LotPayload> CorrectOperationAsync(CorrectOperation input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong record of an operation. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<LotPayload> WithdrawOperationAsync(WithdrawOperation input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<LotPayload> RunAsync(Command<Lot> command, IResolverContext context) =>
        context.ExecuteAsync(command, (lot, errors) => new LotPayload(lot, errors));
}
