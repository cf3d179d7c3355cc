using GreenDonut;
using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using SpringQms.Calculations;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Measurements;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Lots;

[ExtendObjectType<Lot>]
internal sealed class LotFields
{
    /// <summary>Its part, as that stands now.</summary>
    public Task<Part> GetPartAsync([Parent] Lot lot, PartLoader parts, CancellationToken cancellation) =>
        parts.LoadRequiredAsync(lot.PartId, cancellation);

    /// <summary>The card that it is bound to.</summary>
    public Task<Card> GetCardAsync([Parent] Lot lot, CardLoader cards, CancellationToken cancellation) =>
        cards.LoadRequiredAsync(Card.IdOf(lot.PartId, lot.Revision), cancellation);

    /// <summary>Each requirement that its drawing states in words, and how its control plan answers it.</summary>
    public async Task<IReadOnlyList<DrawingRequirement>> GetDrawingRequirementsAsync(
        [Parent] Lot lot,
        CardLoader cards,
        CancellationToken cancellation
    ) => lot.RequirementsOf((await GetCardAsync(lot, cards, cancellation)).Content.Drawing);

    /// <summary>
    /// The card's conclusion and what it leaves open, less what the certificate of this lot's wire has settled.
    /// </summary>
    public async Task<Proof> GetProofAsync([Parent] Lot lot, CardLoader cards, CancellationToken cancellation) =>
        lot.ProofBy(await GetCardAsync(lot, cards, cancellation));

    /// <summary>
    /// The conclusion of that proof. It is of the calculation, and says nothing of the lot's inspection.
    /// </summary>
    public async Task<Conclusion> GetConclusionAsync(
        [Parent] Lot lot,
        CardLoader cards,
        CancellationToken cancellation
    ) => (await GetProofAsync(lot, cards, cancellation)).Conclusion;

    /// <summary>All the lots of wire that its springs may be of.</summary>
    [BindMember(nameof(Lot.WireLots))]
    public Task<IReadOnlyList<WireLot>> GetWireLotsAsync(
        [Parent] Lot lot,
        WireLotLoader wires,
        CancellationToken cancellation
    ) => wires.LoadRequiredAsync([.. lot.WireLots.Select(WireLot.IdOf)], cancellation);

    /// <summary>Where its springs are: one row for each place that holds any.</summary>
    public async Task<IReadOnlyList<LedgerRow>> GetLedgerAsync(
        [Parent] Lot lot,
        EvidenceLoader evidence,
        CancellationToken cancellation
    ) => (await GetEvidenceAsync(lot, evidence, cancellation)).Ledger;

    /// <summary>The first lot of wire that it is made from.</summary>
    [BindMember(nameof(Lot.WireLot))]
    public Task<WireLot> GetWireLotAsync([Parent] Lot lot, WireLotLoader wires, CancellationToken cancellation) =>
        wires.LoadRequiredAsync(WireLot.IdOf(lot.WireLot), cancellation);

    /// <summary>What speaks for its springs, requirement by requirement.</summary>
    public Task<LotEvidence> GetEvidenceAsync(
        [Parent] Lot lot,
        EvidenceLoader evidence,
        CancellationToken cancellation
    ) => evidence.LoadRequiredAsync(lot, cancellation);

    /// <summary>The characteristics of which more springs must be checked before release.</summary>
    [BindMember(nameof(Lot.Unmeasured))]
    public async Task<IReadOnlyList<string>> GetUnmeasuredAsync(
        [Parent] Lot lot,
        EvidenceLoader evidence,
        CancellationToken cancellation
    ) => (await GetEvidenceAsync(lot, evidence, cancellation)).Unmeasured;

    /// <summary>The springs of it that were accepted as they are, with who granted that.</summary>
    public async Task<IReadOnlyList<Concession>> GetConcessionsAsync(
        [Parent] Lot lot,
        EvidenceLoader evidence,
        CancellationToken cancellation
    ) =>
        lot is { Reports: [], Inherited: null }
            ? []
            : (await GetEvidenceAsync(lot, evidence, cancellation)).Concessions;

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
internal sealed class PartLotFields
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

[ExtendObjectType<LotEvidence>]
internal sealed class EvidenceFields
{
    /// <summary>What the lot lacks for a release; empty if it lacks nothing.</summary>
    public IReadOnlyList<Text> GetLacks([Parent] LotEvidence evidence) =>
        [.. LotReleaseRule.Lacks(evidence).Select(fault => fault.Cause)];
}

[ExtendObjectType<SpringsShipped>]
internal sealed class ShipmentFields
{
    /// <summary>Whether anything has been found against it by today, and what was decided.</summary>
    public async Task<ShipmentStanding> GetStandingAsync(
        [Parent] SpringsShipped shipment,
        LotLoader lots,
        CancellationToken cancellation
    ) => (await lots.LoadRequiredAsync(shipment.Stamp.Stream, cancellation)).StandingOf(shipment);
}
