using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Families;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Opens a production lot against the part's card in force. Wire that is rejected or does not suit that card is
/// refused.
/// </summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Lot">The new lot's number, unique in the plant.</param>
/// <param name="WireLot">The lot of wire. An unknown one is registered, without a certificate.</param>
/// <param name="Quantity">The number of springs.</param>
/// <param name="Machine">The machine that makes it.</param>
public sealed record OpenLot(string PartNumber, string Lot, string WireLot, int Quantity, string? Machine = null)
    : Command<Lot>
{
    /// <summary>Whom it is made for.</summary>
    public string? Customer { get; init; }

    /// <summary>The order that it is made to.</summary>
    public string? Order { get; init; }

    /// <summary>The other lots of wire that it is coiled from.</summary>
    public IReadOnlyList<string>? MoreWireLots { get; init; }

    /// <summary>Whether the lot is carried over. Its wire may be used up by now, and need not be accepted.</summary>
    internal bool WasBegunEarlier { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Checking;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var wires = await context.LoadOrRegisterWiresAsync(WireNames.Given(WireLot, MoreWireLots));
        var card = await work.LoadCardInForceAsync(PartNumber);
        var stream = await work.OpenAsync(Lots.Lot.IdOf(Lot));
        var route = await work.LoadRouteInForceAsync(PartNumber, card.Value?.Content);
        var plan = await PlanBinding.LoadAsync(work, PartNumber);
        var rules = (await work.LoadSettingsAsync()).Rules;

        var decided = Decide(isNumberTaken: stream.Version > 0, wires, card, route, plan, rules);
        if (card.IsAccepted && (route is null || plan is null))
        {
            FaultList faults = [.. decided.Faults, .. await MemberLotRule.ObstaclesAsync(work, PartNumber)];
            decided = faults.OrElse(decided.Events);
        }

        return await new LotWriter(work, stream).WriteAsync(decided, context.Author);
    }

    /// <param name="cardInForce">The part's card, or why the part has none in force.</param>
    internal EventsOrFaults Decide(
        bool isNumberTaken,
        IReadOnlyList<WireLot> wires,
        Result<CardApproved> cardInForce,
        RouteRevision? route,
        PlanBinding? plan,
        PlantRules rules
    )
    {
        var faults = new FaultList();
        Identifier.Validate("lot", Lot, faults);
        Identifier.Validate("wireLot", WireLot, faults);
        WireNames.Validate(MoreWireLots, faults);
        Identifier.Validate("machine", Machine, faults, required: false);
        faults.Name("customer", Customer);
        faults.Name("order", Order);
        faults.Number("quantity", Quantity);
        faults.AddRange(cardInForce.Faults);
        var approval = cardInForce.Value;
        faults.AddRange(LotOpeningRule.TakenNumber(isNumberTaken, "lot"));
        var forWire = WasBegunEarlier ? rules with { WireAcceptedFirst = false } : rules;
        faults.AddRange(wires.SelectMany(wire => LotOpeningRule.UnusableWire(wire, approval?.Content, forWire)));
        faults.AddRange(RouteApprovalRule.OfAnotherCard(route?.Draft, approval?.Content.Revision));
        faults.AddRange(
            approval is null ? [] : LotOpeningRule.UnplannedInspection(approval.Content, plan?.Draft, rules)
        );
        if (approval is null || faults.Count > 0)
        {
            return faults;
        }

        var card = approval.Content;
        return new LotOpened(
            Lot.Trim(),
            card.PartNumber,
            card.Revision,
            approval.Stamp.Version,
            approval.CardHash,
            wires[0].Number,
            Quantity,
            Machine?.Trim(),
            [.. Inspection.Toleranced(card.Verification)]
        )
        {
            Plan = plan?.BindTo(card, Quantity),
            Route = route is null
                ? null
                : new(route.Draft.Revision, route.Approval!.Stamp.Hash, route.Draft.Operations),
            SortedBy = card.SortedBy(),
            Customer = Customer?.Trim(),
            Order = Order?.Trim(),
            MoreWireLots = wires.Count > 1 ? [.. wires.Skip(1).Select(wire => wire.Number)] : null,
        };
    }
}

/// <summary>A lot was opened against an approved card.</summary>
/// <param name="Number">Its number.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The revision that it is bound to.</param>
/// <param name="CardVersion">The version of the card's approval in the part's history.</param>
/// <param name="CardHash">That card's hash.</param>
/// <param name="WireLot">The first lot of wire.</param>
/// <param name="Quantity">The number of springs.</param>
/// <param name="Machine">The machine that makes it.</param>
/// <param name="Toleranced">The characteristics that must be measured before release.</param>
[StoredAs("LotOpened")]
public sealed record LotOpened(
    string Number,
    string PartNumber,
    int Revision,
    int CardVersion,
    string CardHash,
    string WireLot,
    int Quantity,
    string? Machine,
    IReadOnlyList<string> Toleranced
) : LotEntry
{
    /// <summary>The control plan that it is bound to, if the part had one.</summary>
    public BoundPlan? Plan { get; init; }

    /// <summary>The route that it is bound to, if the part had one.</summary>
    public BoundRoute? Route { get; init; }

    /// <summary>Whom it is made for.</summary>
    public string? Customer { get; init; }

    /// <summary>The order that it is made to.</summary>
    public string? Order { get; init; }

    /// <summary>The other lots of wire that it is coiled from.</summary>
    public IReadOnlyList<string>? MoreWireLots { get; init; }

    /// <summary>The load that its card holds by sorting. Every spring is tested, whatever the plan says.</summary>
    public string? SortedBy { get; init; }

    /// <summary>The lot that it was split off from, if it was.</summary>
    public SplitOrigin? SplitFrom { get; init; }
}
