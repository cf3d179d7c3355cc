using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Store;
using SpringQms.Quality.Submissions;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Submissions;

/// <summary>The answer to a command on a submission.</summary>
/// <param name="Submission">The submission after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record SubmissionPayload(Submission? Submission, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class SubmissionMutation
{
    /// <summary>
    /// Records that a first article or a PPAP pack was submitted. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a
    /// QUALITY_MANAGER.
    /// </summary>
    public Task<SubmissionPayload> RecordSubmissionAsync(RecordSubmission input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Corrects a submission. For those who may record one.</summary>
    public Task<SubmissionPayload> CorrectSubmissionAsync(CorrectSubmission input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records the customer's answer to a submission. For those who may record one.</summary>
    public Task<SubmissionPayload> AnswerSubmissionAsync(AnswerSubmission input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong answer or submission. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<SubmissionPayload> WithdrawSubmissionEntryAsync(
        WithdrawSubmissionEntry input,
        IResolverContext context
    ) => RunAsync(input, context);

    private static Task<SubmissionPayload> RunAsync(Command<Submission> command, IResolverContext context) =>
        context.ExecuteAsync(command, (submission, errors) => new SubmissionPayload(submission, errors));
}
