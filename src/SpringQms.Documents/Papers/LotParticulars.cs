using SpringQms.Documents.Cards;
using SpringQms.Quality.Lots;
using Fact = (string Name, string? Value);

namespace SpringQms.Documents.Papers;

/// <summary>The named values at the head of a paper of a lot or of a shipment.</summary>
internal sealed class LotParticulars(PrintedLot subject, CardWords words)
{
    private readonly Lot lot = subject.Lot;

    public Fact[] All() =>
        [
            (words.Translate("Part"), $"{subject.Card.Content.PartNumber} {subject.Drawing.Name}"),
            (words.Translate("Revision"), $"{lot.Revision}"),
            (Term("customerDrawing"), subject.Drawing.CustomerDrawing),
            (Term("customerRevision"), subject.Drawing.CustomerRevision),
            (Term("customer"), subject.Customer),
            (Term("customerPartNumber"), subject.CustomerPartNumber),
            (Term("order"), subject.Order),
            (words.Translate("Springs"), $"{subject.Quantity}"),
            .. subject.Records.Shipment is { } shipped ? OfShipment(shipped) : OfLot(),
            (Term("permit"), subject.Evidence.PermitNumbers()),
            (words.Translate("Material"), subject.Drawing.Material?.Designation),
            .. OfWire(),
        ];

    private string Term(string key) => Terms.Say(key)[words.Language];

    private Fact[] OfShipment(ShipmentEvidence shipped) =>
        [
            (words.Translate("Status"), Terms.Of(shipped.Standing)[words.Language]),
            (Term("document"), shipped.Shipment.Document),
            (words.Translate("Shipped on"), words.Of(shipped.Shipment.On)),
            (words.Translate("Returned springs"), shipped.Returned > 0 ? $"{shipped.Returned}" : null),
        ];

    private Fact[] OfLot() =>
        [
            (words.Translate("Status"), string.Join("; ", lot.Statuses().Select(one => Terms.Of(one)[words.Language]))),
            (words.Translate("Splits and merges"), string.Join('\n', (lot.Transfers ?? []).Select(words.Of))),
        ];

    private IEnumerable<Fact> OfWire()
    {
        if (subject.Wires is [var only])
        {
            return
            [
                (words.Translate("Wire lot"), only.Number),
                (Term("supplier"), only.Supplier),
                (words.Translate("Heat"), only.Certificate?.Heat),
            ];
        }

        return from wire in subject.Wires
            let heat = wire.Certificate?.Heat is { } known ? $"{words.Translate("Heat")} {known}" : null
            let pieces = new[] { wire.Number, wire.Supplier, heat }
            select (words.Translate("Wire lot"), (string?)string.Join("; ", pieces.OfType<string>()));
    }
}
