using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Settings;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Settings;

internal static class SettingsSchema
{
    public static IRequestExecutorBuilder AddPlantSettings(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<SettingsPayload>()
            .AddTypeExtension<SettingsQuery>()
            .AddTypeExtension<SettingsMutation>()
            .AddHistory<PlantSettings>(settings => settings.Updated);
}
