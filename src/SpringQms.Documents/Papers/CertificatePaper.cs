using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Papers;

/// <summary>
/// The certificate of conformance of a lot or of one shipment. Of springs that are not released, or have been recalled,
/// it shows the same evidence and certifies nothing.
/// </summary>
internal sealed class CertificatePaper(PrintedLot subject, Paper paper, CardWords words)
{
    private readonly PaperTables tables = new(paper, words);
    private readonly Lot lot = subject.Lot;

    public static byte[] Print(PrintedLot subject, Letterhead letterhead)
    {
        var words = letterhead.Words;
        return subject.Print(
            words.Translate("Certificate of conformance, lot"),
            subject.Mark(words),
            letterhead,
            paper => new CertificatePaper(subject, paper, words).Write()
        );
    }

    public static void WriteResults(PrintedLot subject, Paper paper, CardWords words) =>
        paper.Table(
            [
                new(words.Translate("Characteristic"), 6),
                new(Terms.Say("stage")[words.Language], 2.7),
                new(words.Translate("Accepted within"), 2.8, IsNumber: true),
                new(words.Translate("Measured", context: "range"), 2.8, IsNumber: true),
                new(words.Translate("Checked / required"), 2.2, IsNumber: true),
                new(Terms.Say("failed")[words.Language], 2.3, IsNumber: true),
                new(words.Translate("Result"), 3.4),
            ],
            from one in subject.Evidence.Requirements
            let values = subject.ValuesOf(one)
            select new Line(
                [
                    words.CheckOf(one.Characteristic, subject.Verification, one.Name),
                    Terms.Of(one.Stage)[words.Language],
                    words.LimitsOf(one.Characteristic, subject.Verification, values),
                    one.Measured < one.Checked && values is not []
                        ? $"{words.Range(values)}\n({values.Count} {words.Translate("pcs")})"
                        : words.Range(values),
                    one is { Checked: 0 } and ({ IsCertified: true } or { EarlierPaper: not null })
                        ? ""
                        : $"{one.Checked} / {one.Needed}",
                    one is { Checked: 0, EarlierPaper: not null } ? "" : $"{one.Failed}",
                    words.StateOf(one),
                ],
                IsStressed: !one.IsMet || one.Concession is not null || one.Permits is not null
            )
        );

    public static void WriteDeviations(PrintedLot subject, Paper paper, CardWords words)
    {
        if (subject.Evidence.Deviations is [_, ..] deviations)
        {
            paper.Title(words.Translate("Deviations from the route"));
            paper.Table([new("", 1)], deviations.Select(one => new Line([one.Description[words.Language]])));
        }
    }

    public static void WriteEarlierWork(PrintedLot subject, Paper paper, CardWords words)
    {
        foreach (var statement in subject.Evidence.EarlierWork)
        {
            paper.Say(words.Of(statement, subject.Lot), isStressed: true);
        }
    }

    private void Write()
    {
        var card = subject.Card;
        paper.Facts([
            .. subject.Particulars(words),
            (Terms.Say("controlPlan")[words.Language], Numbered(lot.Opening.Plan?.Revision)),
            (Terms.Say("route")[words.Language], Numbered(lot.Opening.Route?.Revision)),
        ]);
        paper.Say(Statement(), isStressed: true);
        if (subject.IsCertified && subject.Shipments.Any(one => one.Standing == ShipmentStanding.Accepted))
        {
            paper.Say(words.Translate("The shipped springs were in doubt. They have been reviewed and found fit."));
        }

        foreach (var standing in subject.Evidence.Permits)
        {
            paper.Say(words.Of(standing.Permit), isStressed: true);
        }

        foreach (var concession in subject.Evidence.Concessions)
        {
            paper.Say($"{Terms.Say("concession")[words.Language]}: {words.Of(concession)}", isStressed: true);
        }

        WriteEarlierWork(subject, paper, words);
        WriteShipments();
        paper.Title(words.Translate("Results of inspection"));
        WriteResults(subject, paper, words);
        var lacking = subject
            .Evidence.Operations.Where(one => one.Remaining > 0 || one.Concession is not null)
            .ToList();
        if (lacking is not [])
        {
            paper.Say(
                string.Join("; ", lacking.Select(one => $"{one.Operation.Name[words.Language]}: {words.StateOf(one)}")),
                isStressed: true
            );
        }

        WriteDeviations(subject, paper, words);
        new PlanTables(paper, words).DrawingRequirements(lot.RequirementsOf(subject.Drawing));
        WriteCalculation(card);
        WriteRelease();
        new CertificateAppendix(subject, paper, words).Write();
    }

    private void WriteCalculation(Card card)
    {
        var signed = $"{words.Translate("Calculation card")}: {words.Of(card.ApprovedAt)}, SHA-256 {card.Hash}";
        if (!Spring.IsCalculated(subject.Drawing))
        {
            paper.Say(
                $"{words.Translate("This part has no calculation, and is proven by inspection alone.")} {signed}"
            );
            return;
        }

        // A sound calculation says nothing of held, scrapped, recalled or deviating springs, but would seem to.
        var proof = lot.ProofBy(card, subject.Wires.Select(wire => wire.Number));
        var isStopped = !subject.IsCertified && lot.Status != LotStatus.Open;
        if (proof.Conclusion == Conclusion.Fit && (isStopped || subject.Evidence.Permits is not []))
        {
            paper.Say(signed);
            return;
        }

        paper.Title(words.Translate("Calculation with the lot's wire"));
        tables.Proof(proof, proof.Gaps is [] && card.Conclusion != Conclusion.Unfit ? null : card.ReasonForSigning());
        paper.Say(signed);
    }

    private string? Numbered(int? revision) => revision is { } number ? words.Numbered(number) : null;

    // A lot's certificate may go to any of its customers, so this table names none of them.
    private void WriteShipments()
    {
        if (subject.Shipment is not null || subject.Shipments is [])
        {
            return;
        }

        paper.Title(words.Translate("Shipments, each of which has its own certificate"));
        paper.Table(
            [
                new(words.Translate("No."), 1, IsNumber: true),
                new(Terms.Say("on")[words.Language], 3),
                new(words.Translate("Springs"), 2, IsNumber: true),
                new(words.Translate("Returned springs"), 3, IsNumber: true),
                new(words.Translate("Status"), 5),
            ],
            from one in subject.Shipments
            select new Line(
                [
                    $"{one.Shipment.Stamp.Version}",
                    words.Of(one.Shipment.On),
                    $"{one.Shipment.Quantity}",
                    $"{one.Returned}",
                    Terms.Of(one.Standing)[words.Language],
                ],
                IsStressed: !one.IsCertified
            )
        );
        if (subject.IsOfStock)
        {
            paper.Say(words.Translate($"The results below are those of the springs in stock: {lot.InStock} pcs."));
        }
    }

    private void WriteRelease()
    {
        var signed =
            from release in subject.IsReleased ? subject.Releases : []
            select $"{words.Signer(release.Stamp, release.InspectorName)}\n{words.Of(release.Stamp.At)}";
        paper.Title(words.Translate("Release"));
        paper.Table(
            [
                new(words.Translate("Released the lot"), 2),
                new(words.Translate("Signature"), 1),
                new(words.Translate("QC stamp"), 1),
            ],
            [new([string.Join('\n', signed), "", ""])],
            rowHeight: 26
        );
    }

    private string Statement() =>
        subject switch
        {
            { IsRecalled: true, Shipment: not null } => words.Translate(
                "This shipment has been recalled. This sheet certifies nothing."
            ),
            { IsRecalled: true } => words.Translate(
                "A shipment of this lot has been recalled. This sheet certifies nothing."
            ),
            { IsReleased: false } => words.Translate("This lot is not released. This sheet certifies nothing."),
            { IsInQuestion: true } => words.Translate(
                "The lot was released, but later findings show that it does not meet the requirements for release."
            ),
            { Evidence.Permits: not [] } => words.Translate(
                $"The lot is released under deviation permit {subject.Evidence.PermitNumbers()!}. Its "
                    + $"springs are not certified to meet the drawing in the characteristics that the permit "
                    + $"names."
            ),
            { Evidence.EarlierWork: not [] } => words.Translate(
                "The lot is released on the evidence below. Some of it is taken from an earlier document."
            ),
            { Evidence.Concessions: not [] } when !Spring.IsCalculated(subject.Drawing) => words.Translate(
                "The lot is released with the concessions listed below; in all else it conforms to the control plan."
            ),
            { Reports: [] } when !Spring.IsCalculated(subject.Drawing) => words.Translate(
                "The inspected springs conform to the control plan, and the lot is released."
            ),
            { Evidence.Concessions: not [] } => words.Translate(
                "The lot is released with the concessions listed below; in all else the inspected springs "
                    + "conform to the card."
            ),
            { Reports: [] } => words.Translate(
                "The inspected springs conform to the calculation card, and the lot is released."
            ),
            _ => words.Translate("The nonconformances listed below are resolved, and the lot is released."),
        };
}
