using SpringQms.Documents.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Documents.Papers;

/// <summary>What a certificate rests on: the wire's figures, the readings that count, and the reports.</summary>
internal sealed class CertificateAppendix(PrintedLot subject, Paper paper, CardWords words)
{
    private readonly PaperTables tables = new(paper, words, subject.Verification);
    private readonly Lot lot = subject.Lot;

    public void Write()
    {
        paper.Part(words.Translate("Appendix: inspection records"));
        WriteWire();
        WriteUncounted();
        foreach (var inspection in subject.Records.Inspections)
        {
            WriteInspection(inspection);
        }

        WriteReports();
        tables.Signatures([
            .. words.Signed(words.Translate("Opened the lot"), lot.Opening.Stamp),
            .. subject.Records.Inspections.SelectMany(one => words.Signed(words.Translate("Inspected"), one.Entry)),
            .. subject.Releases.SelectMany(release =>
                words.Signed(words.Translate("Released the lot"), release.Stamp, release.InspectorName)
            ),
        ]);
    }

    private void WriteWire()
    {
        foreach (var wire in subject.Wires)
        {
            if (lot.FitOf(wire.Number) is { } fit)
            {
                paper.Title($"{words.Translate("Wire, by its certificate")}: {wire.Number}");
                tables.Checks(fit.Checks);
            }
        }
    }

    private void WriteUncounted()
    {
        var requirements = subject.Evidence.Requirements;
        if (requirements.Any(one => one.Void > 0))
        {
            paper.Say(words.Translate("Readings made with a gauge that later failed its calibration are left out."));
        }

        if (requirements.Any(one => one.IsRepeated || one.Lapsed > 0))
        {
            paper.Say(
                words.Translate(
                    "Readings that were followed by an operation, rework, sorting or a customer return are "
                        + "left out."
                )
            );
        }
    }

    private void WriteInspection(CountedInspection inspection)
    {
        string?[] heading =
        [
            words.Translate("Inspection"),
            words.Of(inspection.At),
            inspection.Lot == lot.Number ? null : words.Translate($"in lot {inspection.Lot}"),
            inspection.Corrected is { } corrected ? words.Translate($"corrected on {words.DayOf(corrected.At)}") : null,
        ];
        paper.Title(string.Join(", ", heading.OfType<string>()));
        tables.Readings(inspection.Readings);
        if (inspection.Attributes is not [])
        {
            paper.Say(string.Join("; ", inspection.Attributes.Select(check => words.Of(check))));
        }

        if (inspection.Entry.File is { Answer: { } answer } source)
        {
            var differences = answer.Differences[words.Language].Replace("\n", " · ", StringComparison.Ordinal);
            paper.Say($"{source.Name}. {words.Translate($"Differences between the file and the lot: {differences}")}");
            paper.Say($"{words.Translate($"Explanation: {answer.Reason}")} ({words.Person(inspection.Entry.By)})");
        }

        foreach (var report in inspection.TestReports)
        {
            var (name, file) = (report.CharacteristicName, report.File);
            paper.Say(words.Translate($"Test report on {name}: {file.Name}, SHA-256 {file.Sha256}"));
        }
    }

    private void WriteReports()
    {
        if (subject.Reports is [])
        {
            return;
        }

        paper.Title(words.Translate("Nonconformances"));
        paper.Table(
            [new(words.Translate("Report"), 2), new(words.Translate("Decision"), 4), new(words.Translate("Reason"), 7)],
            subject.Reports.Select(LineOf)
        );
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
}
