using HotChocolate.Types;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Mail;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class MailQuery
{
    /// <summary>The newest 200 letters whose last attempt failed. For an ADMIN.</summary>
    public async Task<IReadOnlyList<LoggedLetter>> GetFailedLettersAsync(
        [Current] Actor actor,
        MailLog log,
        CancellationToken cancellation
    ) => (await log.FailedAsync(actor, most: 200, cancellation)).OrErrors().Items;
}
