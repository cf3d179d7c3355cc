using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Documents.Papers;

/// <summary>
/// A lot's certificate of conformance. Of a lot that is not released it shows the same evidence and certifies nothing.
/// </summary>
internal sealed record CertificatePaper(
    Lot Lot,
    Card Card,
    string? Heat,
    IReadOnlyList<Measurement> Inspections,
    IReadOnlyList<Nonconformance> Reports
)
{
    public byte[] Print(Signers signers, CardWords words) =>
        Paper.Print(
            $"{words.Translate("Certificate of conformance, lot")} {Lot.Number}",
            $"{words.Translate("Last entry")}: SHA-256 {Lot.Updated.Hash}",
            Lot switch
            {
                { Status: not LotStatus.Released } => words.Translate("NOT RELEASED"),
                { Updated.IsDemo: true } => Papers.DemoMark(words),
                _ => null,
            },
            words,
            paper => Write(paper, signers, words)
        );

    private void Write(Paper paper, Signers signers, CardWords words)
    {
        var tables = new PaperTables(paper, words);
        var language = words.Language;
        var drawing = Card.Content.Drawing;
        paper.Facts(
            (words.Translate("Part"), $"{Card.Content.PartNumber} {drawing.Name}"),
            (words.Translate("Revision"), $"{Lot.Revision}"),
            (Terms.Say("customerDrawing")[language], drawing.CustomerDrawing),
            (Terms.Say("customerRevision")[language], drawing.CustomerRevision),
            (words.Translate("Springs"), $"{Lot.Quantity}"),
            (words.Translate("Status"), Terms.Of(Lot.Status)[language]),
            (words.Translate("Material"), drawing.Material?.Designation),
            (words.Translate("Wire lot"), Lot.Opening.WireLot),
            (words.Translate("Heat"), Heat),
            (words.Translate("Machine"), Lot.Opening.Machine)
        );
        paper.Say($"{words.Translate("Calculation card")}: {words.Of(Card.ApprovedAt)}, SHA-256 {Card.Hash}");
        paper.Say(Statement(words), isStressed: true);
        var proof = Lot.ProofBy(Card);
        paper.Title(words.Translate("The calculation, for this lot's wire"));
        tables.Proof(proof, proof.Gaps is [] ? null : Card.Approval.Reason);

        if (Lot.WireFit is { } fit)
        {
            paper.Title(words.Translate("Wire, by its certificate"));
            tables.Checks(fit.Checks);
        }

        foreach (var inspection in Inspections)
        {
            paper.Title($"{words.Translate("Inspection")}, {words.Of(inspection.Stamp.At)}");
            tables.Readings(inspection.Readings);
        }

        if (Reports is not [])
        {
            paper.Title(words.Translate("Nonconformances"));
            paper.Table(
                [
                    new(words.Translate("Report"), 2),
                    new(words.Translate("Decision"), 4),
                    new(words.Translate("Reason"), 7),
                ],
                Reports.Select(report => new Line([
                    report.Number,
                    string.Join(
                        "; ",
                        report.Dispositions.Select(one => $"{Terms.Of(one.Decision)[language]}: {one.Quantity}")
                    ),
                    report.Closure?.Reason ?? Terms.Of(report.Status)[language],
                ]))
            );
        }

        paper.Title(words.Translate("Signatures"));
        tables.Signatures([
            .. signers.Of(words.Translate("Opened the lot"), Lot.Opening.Stamp),
            .. Inspections.SelectMany(inspection => signers.Of(words.Translate("Inspected"), inspection.Stamp)),
            .. signers.Of(words.Translate("Released the lot"), Lot.Release?.Stamp, Lot.Release?.InspectorName),
        ]);
    }

    private string Statement(CardWords words)
    {
        if (Lot.Status != LotStatus.Released)
        {
            return words.Translate("This lot is not released. This sheet certifies nothing.");
        }

        if (Reports.Any(report => report.Dispositions.Any(one => one.Decision == Decision.UseAsIs)))
        {
            return words.Translate(
                "The lot is released with the concessions listed below; in all else the samples conform to the card."
            );
        }

        return Reports is []
            ? words.Translate("The samples conform to the calculation card, and the lot is released.")
            : words.Translate("The nonconformances listed below are settled, and the lot is released.");
    }
}
