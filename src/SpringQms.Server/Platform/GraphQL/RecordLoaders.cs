using GreenDonut;
using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.WireLots;

namespace SpringQms.Server.Platform.GraphQL;

internal sealed class PartLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Part>(store, part => part.Id, scheduler, options);

internal sealed class CardLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Card>(store, card => card.Id, scheduler, options);

internal sealed class LotLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Lot>(store, lot => lot.Id, scheduler, options);

internal sealed class NonconformanceLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Nonconformance>(store, report => report.Id, scheduler, options);

internal sealed class WireLotLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<WireLot>(store, wire => wire.Id, scheduler, options);

internal sealed class ControlPlanLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<ControlPlan>(store, plan => plan.Id, scheduler, options);
