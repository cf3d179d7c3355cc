using SpringQms.Calculations.Process;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>What the sheets of a workbook or a text file say of their samples.</summary>
internal sealed class SheetStatements : IStatedSamples
{
    private const int MostNamed = 5;

    private readonly IReadOnlyList<SampleTable> tables;
    private readonly Destination destination;
    private readonly Findings findings;
    private readonly Verification verification;
    private readonly Dictionary<string, SampleStatements> byName;
    private readonly List<Statement> ofCovers;
    private readonly List<Sheet> withoutSamples;
    private List<SheetSample> taken = [];

    public SheetStatements(
        IReadOnlyList<Sheet> sheets,
        IReadOnlyList<SampleTable> tables,
        IReadOnlyList<ColumnChoice> choices,
        Destination destination,
        Findings findings,
        Verification verification
    )
    {
        (this.tables, this.destination, this.findings, this.verification) = (
            tables,
            destination,
            findings,
            verification
        );
        var tablesOf = tables.ToLookup(table => table.Table.Sheet.Name);
        byName = sheets
            .Where(sheet => tablesOf.Contains(sheet.Name))
            .DistinctBy(sheet => sheet.Name)
            .ToDictionary(
                sheet => sheet.Name ?? "",
                sheet => new SampleStatements(sheet, [.. tablesOf[sheet.Name]], choices)
            );

        withoutSamples = [.. sheets.Where(sheet => tablesOf[sheet.Name].All(table => table.Samples is []))];

        // A report may name its part and its lot only on a cover, which is the first sheet.
        var covers = sheets.Take(1).Where(sheet => !tablesOf.Contains(sheet.Name));
        ofCovers = [.. covers.SelectMany(sheet => new TitleStatements(sheet, _ => false).All)];
    }

    public Result<List<SheetSample>> Pick()
    {
        var all =
            from table in tables
            from sample in table.Samples
            let cell = CellOf(sample)
            select new Owned<SheetSample>(sample, For(Subject.Part, cell), For(Subject.Lot, cell));
        return destination.Pick([.. all]).Then(Valid);
    }

    public ValueOrigin OriginOf(SampleValue value, SheetSample sample, int position)
    {
        var label = sample.Label == "" || sample.Label == $"{position + 1}" ? null : FaultList.Quote(sample.Label);
        var people = string.Join("; ", Of(value.Cell.Sheet).PeopleOf(value.Cell));
        var origin = Origins.Of(subject => For(subject, value.Cell)?.Text, label);
        return origin with { By = people == "" ? null : FaultList.Quote(people) };
    }

    public void Compare(SheetReadings found)
    {
        // The table has called these columns unread, since it knows only readings.
        var understood = byName.Values.SelectMany(said => said.Understood).ToList();
        findings.Notes.RemoveAll(note =>
            understood.Exists(line => note.En.StartsWith(line.En, StringComparison.Ordinal))
        );

        var heights = new TestHeights([.. found.Readings.Select(one => one.Reading)], verification);
        findings.Differ(heights.OfReadings(index => found.Samples[index].Place));
        var own = taken.ToHashSet();
        findings.Differ(tables.SelectMany(table => CarriedLots.Differences(RowsWithLots(table), own)));
        foreach (var table in tables.Where(table => table.Samples.Any(own.Contains)))
        {
            findings.Differ(heights.Of(table.Stated));
            findings.Differ(heights.InCells(table.Unread));
        }

        foreach (var ofSheet in taken.GroupBy(sample => Of(sample.Sheet)))
        {
            CompareTitles(ofSheet.Key, [.. ofSheet]);
            findings.Numbers.AddRange(NamedNumber.NumbersIn(ofSheet.Key.Titles.Texts));
            CompareUnread(ofSheet.Key, [.. ofSheet], found);
            findings.Differ(heights.On(ofSheet.Key, [.. ofSheet]));
        }

        // A report may give its conclusion on a sheet of its own.
        if (!found.Readings.Any(one => verification.Fails(one.Reading)) && found.Checks.All(one => one.Failed == 0))
        {
            findings.Differ(withoutSamples.SelectMany(sheet => UnreadDifferences.Rejections(sheet, _ => true)));
            findings.Differ(withoutSamples.SelectMany(CellComments.Differences));
        }

        var values = taken.SelectMany(sample => sample.Values).ToList();
        findings.Gauges.AddRange(Said(Subject.Gauge, values).Select(gauge => new NamedGauge(gauge.Text)));
        findings.Notes.AddRange(Said(Subject.Day, values).Select(Origins.NoteOnDay).OfType<Text>().Take(1));
    }

    private static HeadedCell CellOf(SheetSample sample) =>
        sample.Values.Select(value => value.Cell).Concat(sample.Checks.Select(check => check.Cell)).FirstOrDefault()
        ?? new(sample.Sheet, sample.Row.At(sample.Column ?? -1) ?? sample.Row.Cells[0], "");

    private IEnumerable<JournalRow> RowsWithLots(SampleTable table) =>
        from sample in table.Samples
        let cell = CellOf(sample)
        let lot = Of(sample.Sheet).InTable(Subject.Lot, cell)
        where lot is not null
        select new JournalRow(sample, lot!, Of(sample.Sheet).InTable(Subject.Day, cell));

    private SampleStatements Of(Sheet sheet) => byName[sheet.Name ?? ""];

    private Statement? For(Subject subject, HeadedCell cell)
    {
        var said = Of(cell.Sheet);
        var nearest = said.For(subject, cell) ?? ofCovers.Find(one => one.Subject == subject);
        if (subject != Subject.Part || nearest is null || said.InTable(subject, cell) is not null)
        {
            return nearest;
        }

        // A title may give the drawing's or the customer's number beside the part's own.
        var ofSameTitle = said.Titles.Beside(nearest);
        return ofSameTitle.FirstOrDefault(one => destination.IsOwnPart(one.Text)) ?? nearest;
    }

    private IEnumerable<Statement> Said(Subject subject, List<SampleValue> values) =>
        values.Select(value => For(subject, value.Cell)).OfType<Statement>().DistinctBy(one => one.Text);

    private Result<List<SheetSample>> Valid(List<SheetSample> own)
    {
        var byValidity = own.ToLookup(sample => !UnreadDifferences.IsInvalid(sample, Of(sample.Sheet)));
        taken = [.. byValidity[true]];
        if (byValidity[false].Select(sample => sample.Place).ToList() is not [_, ..] invalid)
        {
            return taken;
        }

        var places = Text.Join("; ", invalid.Take(MostNamed));
        findings.Note(
            Translate($"springs that are not read, because the file marks them as invalid: {invalid.Count} ({places})")
        );
        return taken is []
            ? new Fault(
                InputCodes.Required,
                null,
                Translate("the file marks the readings of every spring as invalid; measure the springs again")
            )
            : taken;
    }

    /// <summary>A title that names one lot must agree with the table's column of lots, and with itself.</summary>
    private void CompareTitles(SampleStatements said, List<SheetSample> samples)
    {
        var all = tables
            .SelectMany(table => table.Samples)
            .Where(sample => Of(sample.Sheet) == said)
            .Select(CellOf)
            .ToList();
        foreach (var subject in new[] { Subject.Part, Subject.Lot })
        {
            var isOfSeveral = all.Select(cell => For(subject, cell)?.Text).Distinct().Skip(1).Any();
            var titles = said.Titles.All.Where(one => one.Subject == subject).ToList();
            var isPartNamed = subject == Subject.Part && titles.Exists(one => destination.IsOwnPart(one.Text));
            destination.Compare(isOfSeveral || isPartNamed ? [] : titles);
        }

        var validity = samples.Select(sample =>
            said.Titles.For(Subject.Validity, SampleStatements.PositionOf(CellOf(sample)))
        );
        findings.Differ(
            from one in validity.OfType<Statement>()
            where VerdictWords.IsNo(one.Text)
            select one.Place.Says(Translate("the file says that its readings are invalid"))
        );
    }

    private void CompareUnread(SampleStatements said, List<SheetSample> samples, SheetReadings found)
    {
        var ofSheet = tables.Where(table => Of(table.Table.Sheet) == said).ToList();
        var beside = ofSheet.SelectMany(table => table.Unread).ToList();
        var lots = samples.Select(sample => For(Subject.Lot, CellOf(sample))?.Text).ToHashSet();
        var unread = new UnreadDifferences(said, found, verification);
        findings.Differ(unread.Differences(samples, beside.FindAll(one => IsOwn(For(Subject.Lot, one.Cell)))));
        findings.Differ(
            unread.OutsideTable(beside.Select(one => SampleStatements.PositionOf(one.Cell)).ToHashSet(), position =>
                IsOwn(said.Titles.For(Subject.Lot, position))
            )
        );
        findings.Differ(CellComments.Differences(said, ofSheet.SelectMany(table => table.Samples), samples));
        findings.Differ(
            from unseen in said.Sheet.Unseen
            where unseen is { HoldsNumbers: true, IsRead: false }
            select unseen.Place(said.Sheet).Says(unseen.Cause)
        );

        bool IsOwn(Statement? lot) => lot is null || lots.Contains(lot.Text);
    }
}
