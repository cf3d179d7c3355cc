using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Lots;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>The tables of an 8D report that come from the lots, the shipments and the wire.</summary>
internal sealed class ComplaintTables(PrintedComplaint subject, Paper paper, CardWords words)
{
    private readonly ComplaintFile file = subject.File;
    private readonly ComplaintDetails details = subject.Complaint.Details;

    public void Particulars()
    {
        var (complaint, part, quantities) = (subject.Complaint, subject.Part, file.Quantities);
        var reader = file.Partners.Find(details.Partner);
        paper.Facts(
            (words.Term(complaint.Kind)!, reader?.Name ?? details.Partner),
            (
                subject.IsOfCustomer
                    ? words.Translate("Customer's complaint number")
                    : words.Translate("Supplier's claim number"),
                details.Reference
            ),
            (Term("contact"), details.Contact),
            (Term("complaint.receivedOn"), words.Of(details.ReceivedOn)),
            (words.Translate("Part"), part is null ? null : $"{part.Number} {part.Name}"),
            (Term("customerPartNumber"), part is null ? null : reader?.NumberOf(part.Number)),
            (words.Translate("Supplier code"), subject.IsOfCustomer ? reader?.Details.SupplierCode : null),
            (words.Translate("Delivered"), words.Amount(quantities.Delivered, quantities)),
            (words.Translate("Complained of"), words.Amount(quantities.ComplainedOf, quantities)),
            (words.Translate("Sent back"), words.Amount(quantities.Returned, quantities)),
            (words.Translate("Status"), words.Term(complaint.Status)),
            (words.Translate("As of"), words.DayOf(complaint.Updated.At))
        );
        paper.Table(
            [new(words.Translate("Step"), 1), new(words.Translate("Due"), 1), new(words.Translate("Done on"), 1)],
            complaint.Deadlines.Select(one => new Line([
                words.Term(one.Step)!,
                words.Of(one.DueOn),
                one.DoneAt is { } done ? words.DayOf(done) : "—",
            ]))
        );
    }

    public void Deliveries()
    {
        Shipments();
        paper.Table(
            [
                new(Term("wireLot"), 1),
                new(Term("makersLot"), 1),
                new(Term("heat"), 1),
                new(Term("document"), 1),
                new(Term("receipt.on"), 1),
                new(Term("receipt.weight"), 1, IsNumber: true),
            ],
            file.OwnWires.Select(wire => new Line([
                wire.Number,
                wire.Receipt?.MakersLot ?? "",
                wire.Certificate?.Heat ?? "",
                wire.Receipt?.Document ?? "",
                wire.Receipt is { } receipt ? words.Of(receipt.On) : "",
                wire.Receipt is { } weighed ? words.Kilograms(weighed.Weight) : "",
            ]))
        );
        paper.Table(
            [
                new(Term("lot"), 1),
                new(Term("document"), 1),
                new(Term("on"), 1),
                new(words.Translate("Springs"), 1, IsNumber: true),
            ],
            from lot in subject.IsOfCustomer ? [] : file.OwnLots
            from sent in (lot.Dispatches ?? [])
                .Where(one => file.Partners.AreOne(one.Subcontractor, details.Partner))
                .DefaultIfEmpty()
            select new Line([
                lot.Number,
                sent?.Document ?? "",
                sent is null ? "" : words.DayOf(sent.Stamp.At),
                $"{sent?.Quantity}",
            ])
        );
    }

    /// <summary>Of the held lots' shipments it shows only the reader's own.</summary>
    public void Holds()
    {
        var holds = subject.Complaint.Holds.ToLookup(hold => IsShown(file.LotOf(hold.Lot)));
        paper.Table(
            [
                new(words.Translate("Lot held", context: "a column"), 2.5),
                new(words.Translate("In stock when held"), 1.8, IsNumber: true),
                new(words.Translate("Decision on the stock"), 4),
                .. subject.IsOfCustomer ? [new(words.Translate("Shipped to you"), 4)] : Array.Empty<Heading>(),
            ],
            holds[true]
                .Select(hold => new Line([
                    hold.Lot,
                    $"{hold.InStock}",
                    DecisionOn(hold),
                    .. subject.IsOfCustomer ? [ReadersShipments(file.LotOf(hold.Lot))] : Array.Empty<string>(),
                ]))
        );
        if (holds[false].Count() is > 0 and var others)
        {
            paper.Say(words.Translate($"Lots of other parts that were held: {others}."));
        }

        var quarantined = subject.Complaint.Containments.SelectMany(one => one.WireLots).ToList();
        var wires = file.Wires.Where(wire => quarantined.Contains(wire.Number)).Select(Standing).ToList();
        if (wires is not [])
        {
            paper.Say(words.Translate($"Wire lots that were put in quarantine: {string.Join("; ", wires)}."));
        }
    }

    private void Shipments()
    {
        var unshipped = subject.IsOfCustomer ? details.Lots.Except(file.Shipments.Select(one => one.Lot.Number)) : [];
        paper.Table(
            [
                new(Term("lot"), 2.5),
                new(Term("document"), 2.5),
                new(Term("order"), 2.5),
                new(words.Translate("Shipped on"), 2),
                new(words.Translate("Delivered"), 1.8, IsNumber: true),
                new(words.Translate("Sent back"), 1.8, IsNumber: true),
            ],
            [
                .. from one in file.Shipments
                let own = subject.IsReader(one.Shipment.Customer) ? one.Shipment : null
                select new Line([
                    one.Lot.Number,
                    own?.Document ?? "",
                    own?.Order ?? "",
                    words.Of(one.Shipment.On),
                    $"{one.Shipment.Quantity}",
                    $"{one.Returns.Sum(returned => returned.Quantity)}",
                ]),
                .. unshipped.Select(lot => new Line([lot, "", "", "", "", ""])),
            ]
        );
    }

    private bool IsShown(Lot lot) => !subject.IsOfCustomer || subject.IsReadersPart(lot.Opening.PartNumber);

    private string DecisionOn(HeldForComplaint hold)
    {
        var report = file.Reports.First(one => one.Number == hold.Report);
        var decided = report.Dispositions.Select(one => $"{words.Term(one.Decision)}: {words.Pieces(one.Quantity)}");
        return hold.InStock == 0
            ? "—"
            : string.Join('\n', decided.DefaultIfEmpty(words.Translate("Awaits a decision")));
    }

    private string ReadersShipments(Lot lot) =>
        string.Join(
            '\n',
            (lot.Shipments ?? [])
                .Where(shipment => subject.IsReader(shipment.Customer))
                .GroupBy(lot.StandingOf)
                .Select(same => $"{words.Pieces(same.Sum(shipment => shipment.Quantity))}: {words.Term(same.Key)}")
                .DefaultIfEmpty("—")
        );

    private string Standing(WireLot wire) => $"{wire.Number} ({words.Term(wire.Status)})";

    private string Term(string key) => Terms.Say(key)[words.Language];
}
