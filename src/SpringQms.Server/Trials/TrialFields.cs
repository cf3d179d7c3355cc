using GreenDonut;
using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Trials;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Trials;

[ExtendObjectType<Trial>]
internal sealed class TrialFields
{
    /// <summary>
    /// The numbers of the gauges whose readings on it do not count, by all the calibrations known today. No card is
    /// signed on a trial that has any.
    /// </summary>
    public async Task<IReadOnlyList<string>> GetVoidedByAsync([Parent] Trial trial, IResolverContext context)
    {
        var keys = VoidTrialRule.GaugeKeys(trial);
        var gauges = await context.DataLoader<TrialGaugeLoader>().LoadAsync(keys, context.RequestAborted);
        return VoidTrialRule.VoidedBy(trial, [.. gauges.OfType<Gauge>()]);
    }
}

internal sealed class TrialGaugeLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Gauge>(store, gauge => gauge.Id, scheduler, options);
