using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Attachments;

/// <summary>The answer to a command on attachments.</summary>
/// <param name="Attachments">All of the record's after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record AttachmentPayload(IReadOnlyList<Attachment>? Attachments, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class AttachmentMutation
{
    /// <summary>
    /// Attaches a file to a record. For a TECHNOLOGIST, an INSPECTOR, an OPERATOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<AttachmentPayload> AttachFileAsync(AttachFile input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Marks a wrong attachment. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<AttachmentPayload> WithdrawAttachmentAsync(WithdrawAttachment input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<AttachmentPayload> RunAsync(Command<AttachmentList> command, IResolverContext context) =>
        context.ExecuteAsync(command, (list, errors) => new AttachmentPayload(list?.Items, errors));
}
