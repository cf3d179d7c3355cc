using System.Buffers;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>What a tester writes above or below its curve: the part, the lot, the time, itself and a verdict.</summary>
internal static class TesterHeader
{
    private static readonly SearchValues<char> SignsOfFigures = SearchValues.Create("0123456789.,:+- ");

    public static MeasurementSheet Compare(
        MeasurementSheet curve,
        List<Sheet> all,
        Verification verification,
        MeasurementOptions options
    )
    {
        var sheets = all.ConvertAll(WithoutBareFigures);
        var said = In(sheets);
        var findings = new Findings();
        var destination = new Destination(options, findings);
        var isPartNamed = said[Subject.Part].Any(part => destination.IsOwnPart(part.Text));
        destination.Compare(said[Subject.Lot].Concat(isPartNamed ? [] : said[Subject.Part]));
        var texts = sheets.SelectMany(sheet => new TitleStatements(sheet, _ => false).Texts);
        findings.Numbers.AddRange(NamedNumber.NumbersIn(texts));
        findings.Gauges.AddRange(said[Subject.Gauge].Select(gauge => new NamedGauge(gauge.Text)));
        findings.Notes.AddRange(said[Subject.Day].Take(1).Select(Origins.NoteOnDay).OfType<Text>());
        findings.Differ(
            from validity in said[Subject.Validity]
            where VerdictWords.IsNo(validity.Text)
            select validity.Place.Says(Translate("the file says that its readings are invalid"))
        );
        findings.Differ(
            from sheet in verification.FailsAnything(curve) ? [] : sheets
            from difference in UnreadDifferences.Rejections(sheet, _ => true).Concat(CellComments.Differences(sheet))
            select difference
        );

        var origin = Origins.Of(subject => said[subject].FirstOrDefault()?.Text, sample: null);
        var readings = curve.Readings.Select(reading => reading.With([.. reading.Values.Select(_ => origin)]));
        return findings.AddTo(curve with { Readings = [.. readings] });
    }

    public static ILookup<Subject, Statement> In(IEnumerable<Sheet> sheets) =>
        sheets.SelectMany(sheet => new TitleStatements(sheet, _ => false).All).ToLookup(one => one.Subject);

    // Nearly all rows of a tester's file are points, which say nothing. A label may have its value in the next row.
    private static Sheet WithoutBareFigures(Sheet sheet) =>
        sheet with
        {
            Rows =
            [
                .. sheet.Rows.Where((row, index) => index == 0 || HasWords(row) || HasWords(sheet.Rows[index - 1])),
            ],
        };

    private static bool HasWords(SheetRow row) =>
        Array.Exists(row.Cells, cell => cell.Text.AsSpan().ContainsAnyExcept(SignsOfFigures));
}
