using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Settings;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Settings;

internal static class SettingsSchema
{
    public static IRequestExecutorBuilder AddPlantSettings(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<SettingsPayload>()
            .AddObjectType<PlantDetails>(type =>
                type.Ignore(plant => plant.Local(default))
                    .Ignore(plant => plant.MomentOf(default))
                    .Ignore(plant => plant.DayOf(default))
                    .Ignore(plant => plant.StartOf(default))
                    .Ignore(plant => plant.EndOf(default))
            )
            .AddTypeExtension<SettingsQuery>()
            .AddTypeExtension<SettingsMutation>()
            .AddVersion<PlantSettings>(settings => settings.Updated)
            .AddHistory<PlantSettings>(settings => settings.Updated);
}
