using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Backups;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class BackupQuery
{
    /// <summary>How the server's backups have fared. For an ADMIN or an AUDITOR.</summary>
    public async Task<BackupLog?> GetBackupsAsync(
        [Current] Actor actor,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        actor.Lacks(Roles.SeeingUsers) is { } forbidden
            ? throw Errors.Raise(forbidden)
            : await BackupLog.ReadAsync(session, cancellation);
}
