using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Lots;

/// <summary>Opens a production lot against the part's card in force. Wire whose certificate does not suit that card is refused.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Lot">The new lot's number, unique in the plant.</param>
/// <param name="WireLot">The lot of wire. An unknown one is registered, without a certificate.</param>
/// <param name="Quantity">The number of springs.</param>
/// <param name="Machine">The machine that makes it.</param>
public sealed record OpenLot(string PartNumber, string Lot, string WireLot, int Quantity, string? Machine = null)
    : Command<Lot>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override string IdOf(Lot result) => result.Id;

    internal override async Task<Result<Lot>> RunAsync(Request request)
    {
        var (work, _, author, faults) = request;
        Identifier.Validate("lot", Lot, faults);
        Identifier.Validate("wireLot", WireLot, faults);
        Identifier.Validate("machine", Machine, faults, required: false);
        faults.Number("quantity", Quantity);
        var (_, wire) = await WireLots.WireLot.NameAsync(request, WireLot);
        var approval = CardInForce(await PartWriter.OpenAsync(work, Part.IdOf(PartNumber)), faults);
        var stream = await work.OpenAsync(Lots.Lot.IdOf(Lot));
        if (stream.Entries.Count > 0)
        {
            faults.Add(RuleCodes.AlreadyExists, "lot", Translate("there is a lot of this number already"));
        }

        var fit =
            approval is not null && wire.Certificate is { } certificate
                ? LotWriter.FitOf(approval.Content, certificate)
                : null;
        foreach (var failed in fit?.Checks.Failures() ?? [])
        {
            faults.Add(
                RuleCodes.WireUnsuitable,
                "wireLot",
                Translate(
                    $"by its certificate this wire does not suit the card: {failed.Name} {failed.ActualText} against {failed.Requirement}"
                )
            );
        }

        if (approval is not { Content: var card } || faults.Count > 0)
        {
            return faults;
        }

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
        );
        var opened = await writer.AppendAsync(opening, author);
        if (fit is not null)
        {
            await writer.AppendAsync(new WireJudged(fit), Author.ReactingTo(opened.Stamp));
        }

        return writer.Lot;
    }

    private CardApproved? CardInForce(PartWriter writer, FaultList faults)
    {
        if (writer.Part is not { } part)
        {
            faults.Add(Refusals.NotFound("partNumber", Translate("part", context: "what was not found"), PartNumber));
        }
        else if (part.IsObsolete || part.ApprovedRevision is null)
        {
            faults.Refuse(RuleCodes.NoApprovedCard, Translate($"Part {part.Number} has no approved card in force."));
        }
        else
        {
            return writer.Entries.OfType<CardApproved>().Last();
        }

        return null;
    }
}
