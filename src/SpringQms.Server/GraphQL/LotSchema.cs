using GreenDonut;
using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;

namespace SpringQms.Server.GraphQL;

internal static class LotSchema
{
    public static IRequestExecutorBuilder AddLots(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Lot>(type =>
                type.Ignore(lot => lot.PartId)
                    .Ignore(lot => lot.Rechecks)
                    .Ignore(lot => lot.Touched)
                    .Ignore(lot => lot.Reports)
            )
            .AddObjectType<LotPayload>()
            .AddTypeExtension<LotQuery>()
            .AddTypeExtension<LotMutation>()
            .AddTypeExtension<LotFields>()
            .AddTypeExtension<PartLots>()
            .AddHistory<Lot>(
                lot => lot.Updated,
                lot => [.. lot.Sittings.Where(sitting => sitting.IsWithdrawn).Select(sitting => sitting.Stamp.Version)]
            )
            .AddDataLoader<LotLoader>();
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class LotQuery
{
    /// <summary>A production lot, or null if there is none of that number.</summary>
    /// <param name="number">Its number.</param>
    public Task<Lot?> GetLotAsync(string number, LotLoader lots, CancellationToken cancellation) =>
        lots.LoadAsync(Lot.IdOf(number), cancellation);

    /// <summary>Production lots, in the order of their numbers.</summary>
    /// <param name="filter">Which of them.</param>
    [UsePaging]
    public async Task<Connection<Lot>> GetLotsAsync(
        LotFilter? filter,
        IResolverContext context,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        (await session.LotsAsync(filter ?? new(), context.Slice(), cancellation)).ToConnection(context.Slice(), lot =>
            lot.Id
        );
}

/// <summary>The answer to a command on a lot.</summary>
/// <param name="Lot">The lot after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record LotPayload(Lot? Lot, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class LotMutation
{
    /// <summary>Opens a lot against the card in force. For an INSPECTOR.</summary>
    public Task<LotPayload> OpenLotAsync(OpenLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Records one subgroup of a lot. For an INSPECTOR.</summary>
    public Task<LotPayload> RecordInspectionAsync(RecordInspection input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong inspection. For its author or an APPROVER.</summary>
    public Task<LotPayload> WithdrawInspectionAsync(WithdrawInspection input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Releases a lot. For an INSPECTOR.</summary>
    public Task<LotPayload> ReleaseLotAsync(ReleaseLot input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Scraps a whole lot. For an INSPECTOR or an APPROVER.</summary>
    public Task<LotPayload> ScrapLotAsync(ScrapLot input, IResolverContext context) => RunAsync(input, context);

    private static Task<LotPayload> RunAsync(Command<Lot> command, IResolverContext context) =>
        context.ExecuteAsync(command, (lot, errors) => new LotPayload(lot, errors));
}

[ExtendObjectType<Lot>]
internal sealed class LotFields
{
    /// <summary>Its part, as that stands now.</summary>
    public Task<Part> GetPartAsync([Parent] Lot lot, PartLoader parts, CancellationToken cancellation) =>
        parts.LoadRequiredAsync(lot.PartId, cancellation);

    /// <summary>The card that it is bound to.</summary>
    public Task<Card> GetCardAsync([Parent] Lot lot, CardLoader cards, CancellationToken cancellation) =>
        cards.LoadRequiredAsync(Card.IdOf(lot.PartId, lot.Revision), cancellation);

    /// <summary>The card's conclusion and what it leaves open, less what the certificate of this lot's wire has settled.</summary>
    public async Task<Proof> GetProofAsync([Parent] Lot lot, CardLoader cards, CancellationToken cancellation) =>
        lot.ProofBy(await GetCardAsync(lot, cards, cancellation));

    /// <summary>The conclusion of that proof. It is of the calculation, and says nothing of the lot's inspection.</summary>
    public async Task<Conclusion> GetConclusionAsync(
        [Parent] Lot lot,
        CardLoader cards,
        CancellationToken cancellation
    ) => (await GetProofAsync(lot, cards, cancellation)).Conclusion;

    /// <summary>The wire that it is made from.</summary>
    public Task<WireLot> GetWireLotAsync([Parent] Lot lot, WireLotLoader wires, CancellationToken cancellation) =>
        wires.LoadRequiredAsync(WireLot.IdOf(lot.Opening.WireLot), cancellation);

    /// <summary>Its reports, oldest first.</summary>
    [UsePaging]
    public Task<Connection<Nonconformance>> GetNonconformancesAsync(
        [Parent] Lot lot,
        IResolverContext context,
        NonconformanceLoader reports,
        CancellationToken cancellation
    ) =>
        context.PageAsync(
            lot.Reports,
            numbers => reports.LoadAsOfAsync(numbers.Select(Nonconformance.IdOf), context.MomentOf(lot), cancellation),
            report => report.Number
        );
}

[ExtendObjectType<Part>]
internal sealed class PartLots
{
    /// <summary>Its production lots, oldest first.</summary>
    [UsePaging]
    public Task<Connection<Lot>> GetLotsAsync(
        [Parent] Part part,
        IResolverContext context,
        LotLoader lots,
        CancellationToken cancellation
    ) =>
        context.PageAsync(
            part.Lots,
            numbers => lots.LoadAsOfAsync(numbers.Select(Lot.IdOf), part.AsOf, cancellation),
            lot => lot.Number
        );
}

internal sealed class LotLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Lot>(store, lot => lot.Id, scheduler, options);
