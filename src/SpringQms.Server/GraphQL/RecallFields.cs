using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Trials;

namespace SpringQms.Server.GraphQL;

[ExtendObjectType<ITraceable>]
internal sealed class RecallFields
{
    /// <summary>The trials that it touched.</summary>
    [UsePaging]
    public Task<Connection<TrialRecord>> GetTrialsAsync([Parent] ITraceable source, IResolverContext context, IQuerySession session) =>
        session.Query<TrialRecord>().TouchedBy(source.Id).PageByIdAsync(context, trial => trial.Id);

    /// <summary>The production lots that it touched.</summary>
    [UsePaging]
    public Task<Connection<Lot>> GetLotsAsync([Parent] ITraceable source, IResolverContext context, IQuerySession session) =>
        session.Query<Lot>().TouchedBy(source.Id).PageByIdAsync(context, lot => lot.Id);

    /// <summary>The cards that rest on a trial which it touched.</summary>
    [UsePaging]
    public Task<Connection<Card>> GetCardsAsync([Parent] ITraceable source, IResolverContext context, IQuerySession session) =>
        session.Query<Card>().TouchedBy(source.Id).PageByIdAsync(context, card => card.Id);

    /// <summary>The parts with a trial or a lot that it touched.</summary>
    [UsePaging]
    public Task<Connection<Part>> GetPartsAsync([Parent] ITraceable source, IResolverContext context, IQuerySession session) =>
        session.PartsTouchedBy(source.Id).PageByIdAsync(context, part => part.Id);
}
