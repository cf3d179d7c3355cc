using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Equipment;

internal static class EquipmentSchema
{
    public static IRequestExecutorBuilder AddEquipment(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<EquipmentPayload>()
            .AddTypeExtension<EquipmentQuery>()
            .AddTypeExtension<EquipmentMutation>()
            .AddTypeExtension<EquipmentFields>()
            .AddVersion<EquipmentItem>(item => item.Updated)
            .AddHistory<EquipmentItem>(item => item.Updated, IsWithdrawn);

    private static bool IsWithdrawn(EquipmentItem item, Entry entry) =>
        item.Checks.Any(check => check.Withdrawal?.EntryVersion == entry.Stamp.Version);
}
