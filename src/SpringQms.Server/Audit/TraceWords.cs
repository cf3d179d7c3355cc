using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Tracing;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Audit;

/// <summary>The three lines of a trace's box, and the page that it opens.</summary>
internal sealed record TraceBox(string Kind, string Title, string Detail, string Address);

internal sealed class TraceWords(CardWords words)
{
    public TraceBox Of(TraceNode node)
    {
        var number = node.Number;
        return node switch
        {
            { Shipment: { } shipment } => Of(shipment, node.Lot!),
            { Lot: { } lot } => new(
                Joined(Term("lot"), lot.Opening.PartNumber),
                number,
                Joined([.. lot.Statuses().Select(Name), Springs(lot.Quantity), lot.Release?.InspectorName]),
                Links.Of("/lot", number)
            ),
            { WireLot: { } wire } => new(
                Term("wireLot"),
                number,
                Joined(wire.Supplier, wire.Certificate?.Heat),
                Links.Of("/wire-lot", number)
            ),
            { Card: { } card } => new(
                Translate($"Card, revision {card.Revision}")[words.Language],
                number,
                Joined(card.Approval.ApproverName, words.DayOf(card.ApprovedAt)),
                Links.OfRevision(number, card.Revision)
            ),
            { Charge: { } charge } => new(
                Term("charge"),
                number,
                Joined(charge.Equipment, words.DayOf(charge.DoneAt)),
                Links.Of("/charge", number)
            ),
            { Gauge: { } gauge } => new(Term("gauge"), number, gauge.Name, Links.Of("/gauge", number)),
            { Report: { } report } => new(
                Name(report.Origin),
                number,
                Joined([
                    Name(report.Status),
                    .. report.Dispositions.Select(one => $"{Name(one.Decision)}: {one.Quantity}"),
                ]),
                Links.Of("/report", number)
            ),
            { Complaint: { } complaint } => new(
                Joined(Term("complaint"), complaint.Details.Partner),
                number,
                words.ProgressOf(complaint),
                Links.Of("/complaint", number)
            ),
            { PeriodicTest: { } test } => new(
                Term("periodicTest"),
                number,
                Name(test.Details.Kind),
                Links.Of("/periodic-test", number)
            ),
            { Equipment: { } item } => new(
                Name(item.Details.Kind),
                number,
                item.Details.Description ?? "",
                Links.Of("/equipment-item", number)
            ),
            _ => new(Term("equipment"), number, "", Links.Of("/machine", number)),
        };
    }

    private static string Joined(params string?[] pieces) => string.Join(" · ", pieces.OfType<string>());

    private TraceBox Of(SpringsShipped shipment, Lot lot)
    {
        var returned = lot.ReturnedOf(shipment);
        return new(
            Joined(Name(lot.StandingOf(shipment)), words.Of(shipment.On)),
            shipment.Customer,
            Joined(
                Springs(shipment.Quantity),
                returned > 0 ? Translate($"returned: {returned}")[words.Language] : null,
                shipment.Document
            ),
            Links.Of("/audit", lot.Number, ("shipment", $"{shipment.Stamp.Version}"))
        );
    }

    private string Springs(int count) => Translate($"{count} pcs")[words.Language];

    private string Term(string key) => Terms.Say(key)[words.Language];

    private string Name(Enum value) => Terms.Of(value)[words.Language];
}
