using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.PeriodicTests;

/// <summary>The answer to a command on a periodic test.</summary>
/// <param name="PeriodicTest">The test after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record PeriodicTestPayload(PeriodicTest? PeriodicTest, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class PeriodicTestMutation
{
    /// <summary>Defines a periodic test. For a TECHNOLOGIST or an APPROVER.</summary>
    public Task<PeriodicTestPayload> DefinePeriodicTestAsync(DefinePeriodicTest input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Corrects a periodic test, or takes it out of use. For an APPROVER, and until it has results for a TECHNOLOGIST.
    /// </summary>
    public Task<PeriodicTestPayload> AmendPeriodicTestAsync(AmendPeriodicTest input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records a result of a periodic test. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<PeriodicTestPayload> RecordTestResultAsync(RecordTestResult input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>
    /// Withdraws a wrong result. For its author, an APPROVER or a QUALITY_MANAGER; a failure only for an APPROVER or a
    /// QUALITY_MANAGER other than its author.
    /// </summary>
    public Task<PeriodicTestPayload> WithdrawTestResultAsync(WithdrawTestResult input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<PeriodicTestPayload> RunAsync(Command<PeriodicTest> command, IResolverContext context) =>
        context.ExecuteAsync(command, (test, errors) => new PeriodicTestPayload(test, errors));
}
