using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Reports;

/// <summary>The answer to a command on a report.</summary>
/// <param name="Nonconformance">The report after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record NonconformancePayload(Nonconformance? Nonconformance, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class NonconformanceMutation
{
    /// <summary>
    /// Raises a report against a lot or a part. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER; an OPERATOR reports
    /// a defect on a lot, without a quantity.
    /// </summary>
    public Task<NonconformancePayload> RaiseNonconformanceAsync(RaiseNonconformance input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Says what is done with a report's springs. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<NonconformancePayload> DisposeSpringsAsync(DisposeSprings input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records a report's cause. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<NonconformancePayload> RecordCauseAsync(RecordCause input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Assigns a corrective action. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<NonconformancePayload> AssignActionAsync(AssignAction input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Completes a corrective action. For its owner, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<NonconformancePayload> CompleteActionAsync(CompleteAction input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Records whether a completed action worked. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER other than its
    /// owner.
    /// </summary>
    public Task<NonconformancePayload> VerifyActionAsync(VerifyAction input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Lifts a report's hold on its lot while its actions are open. For an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<NonconformancePayload> LiftHoldAsync(LiftHold input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Closes a report. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<NonconformancePayload> CloseNonconformanceAsync(CloseNonconformance input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws an action's latest step. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<NonconformancePayload> WithdrawActionAsync(WithdrawAction input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<NonconformancePayload> RunAsync(Command<Nonconformance> command, IResolverContext context) =>
        context.ExecuteAsync(command, (report, errors) => new NonconformancePayload(report, errors));
}
