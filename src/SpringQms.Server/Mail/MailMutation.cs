using HotChocolate.Types;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Mail;

/// <summary>The answer to a command on a letter.</summary>
/// <param name="Letter">The letter; null if the command was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record LetterPayload(LoggedLetter? Letter, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class MailMutation
{
    /// <summary>Tries an unsent letter at once, under the same Message-Id. For an ADMIN.</summary>
    public async Task<LetterPayload> ResendLetterAsync(
        string id,
        [Current] Actor actor,
        MailLog log,
        CancellationToken cancellation
    ) => PayloadOf(await log.ResendAsync(actor, id, cancellation));

    /// <summary>Gives up a letter that the mail server has refused for good. For an ADMIN.</summary>
    public async Task<LetterPayload> DiscardLetterAsync(
        string id,
        [Current] Actor actor,
        MailLog log,
        CancellationToken cancellation
    ) => PayloadOf(await log.DiscardAsync(actor, id, cancellation));

    /// <summary>Sends a test letter to oneself. For an ADMIN.</summary>
    public async Task<LetterPayload> SendTestLetterAsync(
        [Current] Actor actor,
        MailLog log,
        CancellationToken cancellation
    ) => PayloadOf(await log.SendTestAsync(actor, cancellation));

    private static LetterPayload PayloadOf(Result<LoggedLetter> result) => new(result.Value, result.Refusals());
}
