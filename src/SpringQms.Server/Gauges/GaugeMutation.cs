using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Gauges;

/// <summary>The answer to a command on a gauge.</summary>
/// <param name="Gauge">The gauge after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record GaugePayload(Gauge? Gauge, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class GaugeMutation
{
    /// <summary>Registers a gauge or a tester. For an INSPECTOR.</summary>
    public Task<GaugePayload> RegisterGaugeAsync(RegisterGauge input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records a gauge's calibration. For an INSPECTOR.</summary>
    public Task<GaugePayload> RecordCalibrationAsync(RecordCalibration input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Withdraws a wrong calibration. For its author, an APPROVER or a QUALITY_MANAGER; a failed one only for an
    /// APPROVER or a QUALITY_MANAGER other than its author.
    /// </summary>
    public Task<GaugePayload> WithdrawCalibrationAsync(WithdrawCalibration input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>States a gauge's kind, range and resolution. For an INSPECTOR.</summary>
    public Task<GaugePayload> DescribeGaugeAsync(DescribeGauge input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Stores a study on a gauge. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<GaugePayload> RecordGaugeStudyAsync(RecordGaugeStudy input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong study. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<GaugePayload> WithdrawGaugeStudyAsync(WithdrawGaugeStudy input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<GaugePayload> RunAsync(Command<Gauge> command, IResolverContext context) =>
        context.ExecuteAsync(command, (gauge, errors) => new GaugePayload(gauge, errors));
}
