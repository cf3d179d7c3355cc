using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Settings;

namespace SpringQms.Server.Settings;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class SettingsQuery
{
    /// <summary>The plant's settings.</summary>
    public Task<PlantSettings> GetSettingsAsync(IQuerySession session, CancellationToken cancellation) =>
        session.PlantSettingsAsync(cancellation);
}
