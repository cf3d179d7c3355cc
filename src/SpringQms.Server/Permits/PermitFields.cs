using GreenDonut;
using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Settings;

namespace SpringQms.Server.Permits;

[ExtendObjectType<Permit>]
internal sealed class PermitFields
{
    /// <summary>The shipments that count against it, and how much of it is left.</summary>
    public Task<PermitStanding> GetStandingAsync([Parent] Permit permit, StandingLoader standings) =>
        standings.LoadRequiredAsync(permit);

    /// <summary>Whether springs may be shipped under it today, by the plant's clock.</summary>
    public async Task<PermitStatus> GetStatusAsync(
        [Parent] Permit permit,
        StandingLoader standings,
        IQuerySession session,
        [Service] TimeProvider clock,
        CancellationToken cancellation
    )
    {
        var settings = await session.LoadAsync<PlantSettings>(PlantSettings.Key, cancellation);
        var today = (settings?.Details ?? new()).DayOf(clock.GetUtcNow());
        return (await standings.LoadRequiredAsync(permit, cancellation)).StatusOn(today);
    }
}

internal sealed class StandingLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<Permit, PermitStanding>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<Permit, PermitStanding>> LoadBatchAsync(
        IReadOnlyList<Permit> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        return (await session.StandingsAsync(keys, cancellationToken)).ToDictionary(standing => standing.Permit);
    }
}
