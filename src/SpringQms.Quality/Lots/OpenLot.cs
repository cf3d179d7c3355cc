using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Opens a production lot against the part's card in force. Wire whose certificate does not suit that card is refused.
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

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override string IdOf(Lot result) => result.Id;

    internal override async Task<Result<Lot>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        Identifier.Validate("lot", Lot, faults);
        Identifier.Validate("wireLot", WireLot, faults);
        Identifier.Validate("machine", Machine, faults, required: false);
        faults.Name("customer", Customer);
        faults.Name("order", Order);
        faults.Number("quantity", Quantity);
        var (_, wire) = await WireLots.WireLot.NameAsync(request, WireLot);
        var approval = await PartEnd.CardInForceAsync(request, PartNumber);
        var stream = await work.OpenAsync(Lots.Lot.IdOf(Lot));
        var fit = FitOf(approval, wire.Certificate);
        faults.AddRange(LotOpeningRule.Obstacles(isNumberTaken: stream.Entries.Count > 0, fit));
        var route = (await work.Session.ReadStreamAsync(ProcessRoute.IdOf(PartNumber), work.Cancellation))
            .Fold<ProcessRoute>()
            ?.InForce;
        faults.AddRange(RouteApprovalRule.OfAnotherCard(route?.Draft, approval?.Content.Revision));
        if (approval is null || faults.Count > 0)
        {
            return faults;
        }

        var card = approval.Content;

        var writer = new LotWriter(work, stream);
        var opening = new LotOpened(
            Lot.Trim(),
            card.PartNumber,
            card.Revision,
            approval.Stamp.Version,
            approval.CardHash,
            wire.Number,
            Quantity,
            Machine?.Trim(),
            [.. Inspection.Toleranced(card.Verification)]
        )
        {
            Plan = await PlanBinding.BindAsync(work, card, Quantity),
            Route = route is null
                ? null
                : new(route.Draft.Revision, route.Approval!.Stamp.Hash, route.Draft.Operations),
            Customer = Customer?.Trim(),
            Order = Order?.Trim(),
        };
        var opened = await writer.AppendAsync(opening, author);
        if (fit is not null)
        {
            await writer.AppendAsync(new WireJudged(fit), Author.ReactingTo(opened.Stamp));
        }

        return writer.Lot;
    }

    private static WireFit? FitOf(CardApproved? approval, Certificate? certificate) =>
        approval is null || certificate is null ? null : LotWriter.FitOf(approval.Content, certificate);
}
