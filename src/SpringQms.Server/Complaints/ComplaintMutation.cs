using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Complaints;

/// <summary>The answer to a command on a complaint.</summary>
/// <param name="Complaint">The complaint after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record ComplaintPayload(Complaint? Complaint, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class ComplaintMutation
{
    /// <summary>Opens a complaint or a claim. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<ComplaintPayload> OpenComplaintAsync(OpenComplaint input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Corrects or completes a complaint. For those who may open one.</summary>
    public Task<ComplaintPayload> CorrectComplaintAsync(CorrectComplaint input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Names a complaint's team. For a TECHNOLOGIST, and for those who may open a complaint.</summary>
    public Task<ComplaintPayload> NameTeamAsync(NameTeam input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Records a containment, and holds the lots that it names. For those who may open a complaint.</summary>
    public Task<ComplaintPayload> ContainComplaintAsync(ContainComplaint input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Takes back springs under a complaint. For those who may open one.</summary>
    public Task<ComplaintPayload> ReturnComplainedSpringsAsync(
        ReturnComplainedSprings input,
        IResolverContext context
    ) => RunAsync(input, context);

    /// <summary>Adds a root cause. For a TECHNOLOGIST, and for those who may open a complaint.</summary>
    public Task<ComplaintPayload> RecordRootCauseAsync(RecordRootCause input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Assigns an action of a complaint. For a TECHNOLOGIST, and for those who may open a complaint.</summary>
    public Task<ComplaintPayload> AssignComplaintActionAsync(AssignComplaintAction input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Completes an action of a complaint. For its owner, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<ComplaintPayload> CompleteComplaintActionAsync(
        CompleteComplaintAction input,
        IResolverContext context
    ) => RunAsync(input, context);

    /// <summary>Records whether an action worked. For those who may open a complaint, other than its owner.</summary>
    public Task<ComplaintPayload> VerifyComplaintActionAsync(VerifyComplaintAction input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws an action's latest step. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<ComplaintPayload> WithdrawComplaintActionAsync(
        WithdrawComplaintAction input,
        IResolverContext context
    ) => RunAsync(input, context);

    /// <summary>Records the review of like parts. For a TECHNOLOGIST, and for those who may open a complaint.</summary>
    public Task<ComplaintPayload> ReviewLikePartsAsync(ReviewLikeParts input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong entry of a complaint. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<ComplaintPayload> WithdrawComplaintEntryAsync(WithdrawComplaintEntry input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Closes a complaint with its outcome. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<ComplaintPayload> CloseComplaintAsync(CloseComplaint input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Opens a closed complaint again. For an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<ComplaintPayload> ReopenComplaintAsync(ReopenComplaint input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<ComplaintPayload> RunAsync(Command<Complaint> command, IResolverContext context) =>
        context.ExecuteAsync(command, (complaint, errors) => new ComplaintPayload(complaint, errors));
}
