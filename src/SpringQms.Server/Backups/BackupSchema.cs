using HotChocolate.Execution.Configuration;

namespace SpringQms.Server.Backups;

internal static class BackupSchema
{
    public static IRequestExecutorBuilder AddBackups(this IRequestExecutorBuilder schema) =>
        schema.AddTypeExtension<BackupQuery>().AddTypeExtension<BackupMutation>().AddObjectType<BackupsPayload>();
}
