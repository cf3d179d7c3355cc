using GreenDonut;
using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Settings;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Equipment;

[ExtendObjectType<EquipmentItem>]
internal sealed class EquipmentFields
{
    /// <summary>How each of the checks that fall due on it stands today, in the plant's time zone.</summary>
    public async Task<IReadOnlyList<DueCheck>> GetDueChecksAsync([Parent] EquipmentItem item, IResolverContext context)
    {
        var settings = await context.DataLoader<SettingsLoader>().LoadAsync(PlantSettings.Key, context.RequestAborted);
        var plant = settings?.Details ?? new();
        return DueCheck.AllOf(item, plant.DayOf(context.Service<TimeProvider>().GetUtcNow()));
    }
}

internal sealed class SettingsLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<PlantSettings>(store, settings => settings.Id, scheduler, options);
