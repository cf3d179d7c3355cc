using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Calculations.Input;
using SpringQms.Quality;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;
using SpringQms.Server.Platform.Hosting;

namespace SpringQms.Server.Backups;

/// <summary>The answer to a request for a backup.</summary>
/// <param name="Backups">The backups so far, with the request; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record BackupsPayload(BackupLog? Backups, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class BackupMutation
{
    /// <summary>Has the server begin a backup within seconds. "backups" shows how it went. For an ADMIN.</summary>
    public async Task<BackupsPayload> RequestBackupAsync(
        RequestBackup? input,
        [Current] Actor actor,
        [Service] ServerSettings settings,
        IResolverContext context
    ) =>
        actor.May<RequestBackup>() && ObstacleOn(settings) is { } obstacle
            ? new(null, [new RuleError(obstacle)])
            : await context.ExecuteAsync(input ?? new(), (log, errors) => new BackupsPayload(log, errors));

    /// <summary>Only the server knows whether it has a folder, so the command cannot check that.</summary>
    internal static Fault? ObstacleOn(ServerSettings settings) =>
        settings.Backups is null
            ? new(
                RuleCodes.OutOfOrder,
                null,
                Translate("This server has no folder for backups. Name one in SPRINGQMS_BACKUP_FOLDER, and restart it.")
            )
            : null;
}
