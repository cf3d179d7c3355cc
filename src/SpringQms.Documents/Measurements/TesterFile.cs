using SpringQms.Calculations.Process;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Reads a tester's force and travel, and takes each spring's forces at the drawing's lengths from them.
/// </summary>
internal static class TesterFile
{
    // A sheet of measurements may also have "Length 1" and "Force 1", but seldom this many rows.
    private const int RowsOfSureCurve = 20;

    public static bool IsOne(SheetFile file)
    {
        var blocks = file.ReadSheets(CurveHeader.Vocabulary, []).Then(sheets => Blocks(file, sheets, [])).Value ?? [];
        return blocks.Exists(block => !block.Header.IsNumbered || block.Rows.Count > RowsOfSureCurve);
    }

    public static Result<MeasurementSheet> Read(
        SheetFile file,
        Verification verification,
        MeasurementOptions options,
        double zeroAt
    )
    {
        var lengths = (
            from point in Enumerable.Range(1, 3)
            let length = verification.Quantities.ValueOf($"length{point}")
            where length is not null && Samples.UnitOf($"force{point}", verification) is not null
            select new DrawnLength($"force{point}", length.Value)
        ).ToList();
        if (lengths is [] || !(Math.Abs(zeroAt) < 1e6))
        {
            var cause = Translate(
                "to read a curve, give the spring's length at zero travel; the drawing must also give "
                    + "forces at stated lengths"
            );
            return new Fault(InputCodes.OutOfRange, "zeroAt", cause);
        }

        var notes = new List<Text>();
        var lengthens = lengths[^1].Length > verification.Quantities.ValueOf("freeLength");
        return file.ReadSheets(CurveHeader.Vocabulary, notes)
            .Then(sheets =>
                Blocks(file, sheets, notes)
                    .Then(blocks => TestedSprings.Read(blocks, notes))
                    .Then(springs => Read(springs, sheets))
                    .Map(curve => TesterHeader.Compare(curve, sheets, verification, options))
            );

        Result<MeasurementSheet> Read(TestedSprings springs, List<Sheet> sheets)
        {
            var tests = springs.All.Select(spring => SpringTest.Of(spring, lengths, zeroAt, lengthens)).ToList();
            var doubts = UnreadForces.Differences(springs, tests, lengths, verification);
            var results = TesterResults.Read(sheets, springs.Curves, verification, options);
            return SheetOf(springs, tests, lengths, zeroAt, notes)
                .Map(sheet => sheet.With([], [.. doubts, .. TesterResults.Differences(sheet, results, verification)]));
        }
    }

    private static Result<List<CurveBlock>> Blocks(SheetFile file, List<Sheet> sheets, List<Text> notes)
    {
        notes.AddRange(sheets.SelectMany(sheet => sheet.Unseen.Select(one => one.Place(sheet).Says(one.Cause))));
        var blocks = CurveBlock.Find(sheets, new(CurveHeader.Vocabulary, file.Choices), notes);
        var cause = Translate(
            "no columns of travel and force with numbers in them were found; head them like \"Travel, mm\" "
                + "and \"Force, N\""
        );
        return blocks is [] ? JsonFile.Unreadable(cause) : blocks;
    }

    private static Result<MeasurementSheet> SheetOf(
        TestedSprings springs,
        List<SpringTest> tests,
        List<DrawnLength> lengths,
        double zeroAt,
        List<Text> notes
    )
    {
        var missed = Translate(
            "the curve reaches none of the drawing's lengths under load; check the length at zero travel"
        );
        var read = tests.FindAll(test => test.HasForces);
        if (read is [])
        {
            return new Fault(InputCodes.OutOfRange, "zeroAt", missed);
        }

        Text[] differences =
        [
            .. tests.Where(test => !test.HasForces).Select(test => test.Spring.Place.Says(missed)),
            .. read.SelectMany(PossibleNames),
            .. springs.MayBeOne ? [AreUnnamed(tests.Count)] : Array.Empty<Text>(),
        ];
        notes.AddRange(
            from test in read
            from note in NotesOn(test, lengths)
            select tests.Count > 1 ? test.Spring.Place.Says(note) : note
        );
        if (read.Count > 1)
        {
            notes.Add(Translate($"springs in the file: {read.Count}; the chart shows the curve of the first"));
        }

        var readings = lengths
            .Select(
                (point, index) => new Reading(point.Key, read.ConvertAll(test => test.ForceAt(index)), springs.Units)
            )
            .Where(reading => reading.Values.Any(value => value is not null));
        return new MeasurementSheet([.. readings], [.. notes.Distinct(), .. differences])
        {
            Differences = differences,
            Curve = new(zeroAt, springs.Units, ForceCurve.Thinned(read[0].Stroke)),
        };
    }

    private static Text AreUnnamed(int curves) =>
        Translate(
            $"the file does not say whether its {curves} curves are of one spring or of several; each is "
                + $"read as a separate spring"
        );

    private static IEnumerable<Text> PossibleNames(SpringTest test) =>
        from column in test.PossibleNames
        select column.Says(
            Translate(
                "this column may hold the springs' numbers, and only the last spring is read; if it does, "
                    + "head it \"Specimen\""
            )
        );

    private static IEnumerable<Text> NotesOn(SpringTest test, List<DrawnLength> lengths)
    {
        foreach (var point in lengths.Where((_, index) => test.Forces[index] is null))
        {
            yield return Translate(
                $"{Glossary.NameOf(point.Key)}: the curve does not reach {Figures.Rounded(point.Length, 5)} "
                    + $"mm under load"
            );
        }

        if (test.Strokes > 1)
        {
            yield return Translate(
                $"loading strokes: {test.Strokes}; all are taken to be of one spring, and the last is read"
            );
        }
    }
}
