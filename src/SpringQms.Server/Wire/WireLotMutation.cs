using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Store;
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
        RunAsync(input, context);

    /// <summary>Records a delivery of wire, which is then in quarantine. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<WireLotPayload> ReceiveWireAsync(ReceiveWire input, IResolverContext context) =>
        RunAsync(WrittenUnits.ConvertReceipt(input.Receipt).Map(receipt => input with { Receipt = receipt }), context);

    /// <summary>
    /// Corrects a wire lot's receipt. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<WireLotPayload> CorrectWireReceiptAsync(CorrectWireReceipt input, IResolverContext context) =>
        RunAsync(WrittenUnits.ConvertReceipt(input.Receipt).Map(receipt => input with { Receipt = receipt }), context);

    /// <summary>Records the plant's own measurement of wire. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<WireLotPayload> MeasureWireAsync(MeasureWire input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Corrects a measurement of wire. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<WireLotPayload> CorrectWireMeasurementAsync(CorrectWireMeasurement input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Withdraws a wire lot's receipt or measurement. For whoever entered it, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<WireLotPayload> WithdrawWireEntryAsync(WithdrawWireEntry input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wire lot's certificate. For whoever entered it, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<WireLotPayload> WithdrawCertificateAsync(WithdrawCertificate input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Raises a report on a wire lot. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<WireLotPayload> ReportWireAsync(ReportWire input, IResolverContext context) => RunAsync(input, context);

    /// <summary>
    /// Accepts a wire lot. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER; wire that is in doubt takes an APPROVER
    /// or a QUALITY_MANAGER.
    /// </summary>
    public Task<WireLotPayload> AcceptWireAsync(AcceptWire input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Rejects a wire lot, which holds its lots. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<WireLotPayload> RejectWireAsync(RejectWire input, IResolverContext context) => RunAsync(input, context);

    private static Task<WireLotPayload> RunAsync(Command<WireLot> command, IResolverContext context) =>
        context.ExecuteAsync(command, (wire, errors) => new WireLotPayload(wire, errors));

    private static Task<WireLotPayload> RunAsync<TCommand>(Result<TCommand> read, IResolverContext context)
        where TCommand : Command<WireLot> =>
        context.ExecuteAsync(read, (WireLot? wire, IReadOnlyList<IRefusal>? errors) =>
            new WireLotPayload(wire, errors)
        );
}
