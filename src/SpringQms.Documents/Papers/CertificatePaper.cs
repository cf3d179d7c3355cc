using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>
/// A lot's certificate of conformance. Of a lot that is not released it shows the same evidence and certifies nothing.
/// </summary>
internal sealed record CertificatePaper(
    LotEvidence Evidence,
    Card Card,
    WireLot? Wire,
    IReadOnlyList<Measurement> Inspections,
    IReadOnlyList<Nonconformance> Reports
)
{
    private Lot Lot => Evidence.Lot;

    private bool IsReleased => Lot.Release is not null && Lot.Status is LotStatus.Released or LotStatus.Shipped;

    /// <summary>Whether something has been found since the release that takes its ground away.</summary>
    private bool IsInQuestion => Lot.IsInDoubt || Lot.OpenReports.Count > 0 || LotReleaseRule.Lacks(Evidence).Count > 0;

    public byte[] Print(Signers signers, CardWords words) =>
        Paper.Print(
            $"{words.Translate("Certificate of conformance, lot")} {Lot.Number}",
            $"{words.Translate("Last entry")}: SHA-256 {Lot.Updated.Hash}",
            Lot switch
            {
                _ when !IsReleased => words.Translate("NOT RELEASED"),
                _ when IsInQuestion => words.Translate("IN QUESTION"),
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
            (words.Translate("Wire lot"), Lot.WireLot),
            (Terms.Say("supplier")[language], Wire?.Supplier),
            (words.Translate("Heat"), Wire?.Certificate?.Heat),
            (Terms.Say("customer")[language], Lot.Customer),
            (Terms.Say("order")[language], Lot.Order),
            (
                Terms.Say("controlPlan")[language],
                Lot.Opening.Plan is { } plan ? $"{words.Translate("No.")} {plan.Revision}" : null
            ),
            (words.Translate("Machine"), Lot.Machine)
        );
        paper.Say($"{words.Translate("Calculation card")}: {words.Of(Card.ApprovedAt)}, SHA-256 {Card.Hash}");
        paper.Say(Statement(words), isStressed: true);
        foreach (var concession in Evidence.Concessions)
        {
            paper.Say(
                $"{Terms.Say("concession")[language]}: "
                    + $"{words.Of(concession with { GrantedBy = signers[concession.GrantedBy] })}",
                isStressed: true
            );
        }

        WriteRequirements(paper, words);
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
            if (Evidence.VoidSittings.Contains(inspection.Stamp.Version))
            {
                paper.Say(words.Translate("A gauge used here then failed its calibration. Its readings do not count."));
            }

            tables.Readings(inspection.Readings);
        }

        WriteAttributes(paper, words);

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
                    report.Closure?.Reason ?? report.Settlement?.Reason ?? Terms.Of(report.Status)[language],
                ]))
            );
        }

        paper.Title(words.Translate("Signatures"));
        tables.Signatures([
            .. signers.Of(words.Translate("Opened the lot"), Lot.Opening.Stamp),
            .. Lot
                .Sittings.Where(sitting => !sitting.IsWithdrawn)
                .SelectMany(sitting => signers.Of(words.Translate("Inspected"), sitting.Stamp)),
            .. signers.Of(words.Translate("Released the lot"), Lot.Release?.Stamp, Lot.Release?.InspectorName),
        ]);
    }

    private void WriteRequirements(Paper paper, CardWords words)
    {
        paper.Title(words.Translate("What the release rests on"));
        paper.Table(
            [
                new(words.Translate("Characteristic"), 5),
                new(Terms.Say("stage")[words.Language], 2.5),
                new(words.Translate("Sample"), 1.6),
                new(Terms.Say("checked")[words.Language], 1.8),
                new(Terms.Say("failed")[words.Language], 1.6),
                new(words.Translate("Result"), 4),
            ],
            Evidence.Requirements.Select(one => new Line([
                one.Name[words.Language],
                Terms.Of(one.Stage)[words.Language],
                $"{one.Needed}",
                $"{one.Checked}",
                $"{one.Failed}",
                words.StateOf(one),
            ]))
        );
    }

    private void WriteAttributes(Paper paper, CardWords words)
    {
        foreach (var sitting in Lot.Sittings.Where(sitting => sitting is { IsWithdrawn: false, Attributes: not null }))
        {
            paper.Title($"{Terms.Say("attributes")[words.Language]}, {words.Of(sitting.Stamp.At)}");
            paper.Say(string.Join("; ", sitting.Attributes!.Select(check => words.Of(check))));
        }
    }

    private string Statement(CardWords words)
    {
        if (!IsReleased)
        {
            return words.Translate("This lot is not released. This sheet certifies nothing.");
        }

        if (IsInQuestion)
        {
            return words.Translate("The lot was released, but what is known today does not bear the release out.");
        }

        if (Evidence.Concessions is not [])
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
