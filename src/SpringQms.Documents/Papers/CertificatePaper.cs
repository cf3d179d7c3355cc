using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Documents.Papers;

/// <summary>
/// A lot's certificate of conformance. Of a lot that is not released it shows the same evidence and certifies nothing.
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
                    words.CheckOf(one.Characteristic, subject.Verification),
                    Terms.Of(one.Stage)[words.Language],
                    words.LimitsOf(one.Characteristic, subject.Verification, values),
                    words.Range(values),
                    one is { IsCertified: true, Checked: 0 } ? "" : $"{one.Checked} / {one.Needed}",
                    $"{one.Failed}",
                    words.StateOf(one),
                ],
                IsStressed: !one.IsMet || one.Concession is not null
            )
        );

    private void Write()
    {
        var card = subject.Card;
        paper.Facts([
            .. subject.Particulars(words),
            (Terms.Say("controlPlan")[words.Language], Numbered(lot.Opening.Plan?.Revision)),
            (Terms.Say("route")[words.Language], Numbered(lot.Opening.Route?.Revision)),
        ]);
        paper.Say(Statement(), isStressed: true);
        foreach (var concession in subject.Evidence.Concessions)
        {
            paper.Say($"{Terms.Say("concession")[words.Language]}: {words.Of(concession)}", isStressed: true);
        }

        paper.Title(words.Translate("What the release rests on"));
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

        var proof = lot.ProofBy(card);
        paper.Title(words.Translate("The calculation, for this lot's wire"));
        tables.Proof(proof, proof.Gaps is [] ? null : card.Approval.Reason);
        paper.Say($"{words.Translate("Calculation card")}: {words.Of(card.ApprovedAt)}, SHA-256 {card.Hash}");
        WriteRelease();
        WriteAppendix();
    }

    private string? Numbered(int? revision) => revision is { } number ? words.Numbered(number) : null;

    private void WriteRelease()
    {
        var signed =
            lot.Release is { } release && subject.IsReleased
                ? $"{words.Signer(release.Stamp.By, release.InspectorName)}\n{words.Of(release.Stamp.At)}"
                : "";
        paper.Title(words.Translate("Release"));
        paper.Table(
            [
                new(words.Translate("Released the lot"), 2),
                new(words.Translate("Signature"), 1),
                new(words.Translate("QC stamp"), 1),
            ],
            [new([signed, "", ""])],
            rowHeight: 26
        );
    }

    private void WriteAppendix()
    {
        paper.Part(words.Translate("Appendix: the records"));
        if (lot.WireFit is { } fit)
        {
            paper.Title(words.Translate("Wire, by its certificate"));
            tables.Checks(fit.Checks);
        }

        foreach (var inspection in lot.Sittings.Where(inspection => !inspection.IsWithdrawn))
        {
            WriteInspection(inspection);
        }

        if (subject.Reports is not [])
        {
            paper.Title(words.Translate("Nonconformances"));
            paper.Table(
                [
                    new(words.Translate("Report"), 2),
                    new(words.Translate("Decision"), 4),
                    new(words.Translate("Reason"), 7),
                ],
                subject.Reports.Select(LineOf)
            );
        }

        tables.Signatures([
            .. words.Signed(words.Translate("Opened the lot"), lot.Opening.Stamp),
            .. lot
                .Sittings.Where(inspection => !inspection.IsWithdrawn)
                .SelectMany(inspection => words.Signed(words.Translate("Inspected"), inspection.Stamp)),
            .. words.Signed(words.Translate("Released the lot"), lot.Release?.Stamp, lot.Release?.InspectorName),
        ]);
    }

    private void WriteInspection(Sitting inspection)
    {
        paper.Title($"{words.Translate("Inspection")}, {words.Of(inspection.Stamp.At)}");
        if (subject.Evidence.VoidSittings.Contains(inspection.Stamp.Version))
        {
            paper.Say(words.Translate("A gauge used here then failed its calibration. Its readings do not count."));
        }

        tables.Readings(
            subject
                .Inspections.Where(one => one.Stamp.Version == inspection.Stamp.Version)
                .SelectMany(one => one.Readings)
        );
        if (inspection.Attributes is { } attributes)
        {
            paper.Say(string.Join("; ", attributes.Select(check => words.Of(check))));
        }
    }

    private Line LineOf(Nonconformance report) =>
        new([
            report.Number,
            string.Join(
                "; ",
                report.Dispositions.Select(one => $"{Terms.Of(one.Decision)[words.Language]}: {one.Quantity}")
            ),
            report.Closure?.Reason ?? report.Settlement?.Reason ?? Terms.Of(report.Status)[words.Language],
        ]);

    private string Statement() =>
        subject switch
        {
            { IsReleased: false } => words.Translate("This lot is not released. This sheet certifies nothing."),
            { IsInQuestion: true } => words.Translate(
                "The lot was released, but what is known today does not bear the release out."
            ),
            { Evidence.Concessions: not [] } => words.Translate(
                "The lot is released with the concessions listed below; in all else the samples conform to the card."
            ),
            { Reports: [] } => words.Translate("The samples conform to the calculation card, and the lot is released."),
            _ => words.Translate("The nonconformances listed below are settled, and the lot is released."),
        };
}
