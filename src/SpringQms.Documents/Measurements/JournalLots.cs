using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Machines;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Measurements;

/// <summary>Finds the lots that a file names for its readings.</summary>
internal static class JournalLots
{
    private const int MostGuesses = 500;

    private static Fault NoLot =>
        new(
            InputCodes.Required,
            "lot",
            Translate(
                "the file does not name a lot for every reading; add the lots to the file, or import it "
                    + "into a single lot"
            )
        );

    /// <summary>
    /// A sheet can be read only for a part, and its part is that of its lots. So each number that may be a lot's is
    /// looked up first, and the sheet is then read for the parts of those that are.
    /// </summary>
    public static async Task<Result<List<string>>> FindAsync(
        IQuerySession session,
        SheetFile file,
        InspectionOptions options,
        CancellationToken cancellation
    )
    {
        var found = Candidates(file);
        if (found.Value is not { } candidates)
        {
            return found;
        }

        var lots = await StoredAsync(session, file, candidates, cancellation);
        if (lots is [] || options.ZeroAt is not null)
        {
            return candidates is [] ? NoLot : candidates.Take(lots is [] ? 1 : int.MaxValue).ToList();
        }

        List<string> named = [];
        foreach (var lot in lots.DistinctBy(lot => lot.PartId))
        {
            var (_, verification) = (await session.MeasuredLotAsync(lot.Number, cancellation)).OrThrow();
            var upload = new MappedFile(file, new(lot.Opening.PartNumber) { Lot = lot.Number });
            var mapped = await MeasurementSheet.MappedAsync(session, upload, verification, cancellation);
            var reader = new MeasurementReader(mapped.Value?.File ?? file, verification, upload.Options);
            var read = reader.Read();
            if (reader.Destination is not { NamedLots: not [], HasReadingsOfNoLot: false })
            {
                return read.IsAccepted || reader.Destination.HasReadingsOfNoLot
                    ? NoLot
                    : new Result<List<string>>(read.Faults);
            }

            named.AddRange(reader.Destination.NamedLots);
        }

        return named.DistinctBy(Identifier.Fold).ToList();
    }

    /// <summary>A stored lot of the file, whose part says what its columns may mean; null if there is none.</summary>
    public static async Task<Lot?> FirstAsync(IQuerySession session, SheetFile file, CancellationToken cancellation) =>
        await StoredAsync(session, file, Candidates(file).Value ?? [], cancellation) is [var first, ..] ? first : null;

    // Where no heading is known to mean a lot, any cell may hold one. A user or a mapping then says which do.
    private static Task<IReadOnlyList<Lot>> StoredAsync(
        IQuerySession session,
        SheetFile file,
        List<string> candidates,
        CancellationToken cancellation
    )
    {
        var numbers = candidates is [] ? TextsOf(file) : candidates;
        return session.LoadManyAsync<Lot>(cancellation, numbers.Select(Lot.IdOf).Distinct());
    }

    private static IEnumerable<string> TextsOf(SheetFile file) =>
        (file.ReadSheets(Subjects.Vocabulary, []).Value ?? [])
            .SelectMany(sheet => sheet.Rows)
            .SelectMany(row => row.Cells)
            .Where(cell => cell.Text.Length < Subjects.LongestText && !cell.IsFraction)
            .Select(cell => cell.Text)
            .Distinct()
            .Take(MostGuesses);

    private static Result<List<string>> Candidates(SheetFile file) =>
        MeasurementFile.ReadIfOne(file)?.Map(BatchesOf)
        ?? file.ReadSheets(Subjects.Vocabulary, []).Map(sheets => Candidates(sheets, file));

    private static List<string> BatchesOf(MeasurementFile file)
    {
        var batches = file.Characteristics.SelectMany(one =>
            one.Entries.Select(entry => entry.Origin.Batch).Concat(one.Remarks.Select(MachineStatements.BatchOf))
        );
        return [.. batches.OfType<string>().Distinct()];
    }

    private static List<string> Candidates(List<Sheet> sheets, SheetFile file)
    {
        var assigned = file.Choices.Where(choice => choice.Field == "lot").Select(choice => choice.Heading).ToHashSet();
        var inLines =
            from sheet in sheets
            let cells = sheet.Rows.SelectMany(row => row.Cells).ToList()
            let labels = cells.FindAll(cell =>
                !cell.IsNumber && (Subjects.OfHeading(cell.Text) == Subject.Lot || assigned.Contains(cell.Text))
            )
            let columns = labels
                .DistinctBy(label => label.Column)
                .ToDictionary(label => label.Column, label => label.Row)
            let rows = labels.DistinctBy(label => label.Row).ToDictionary(label => label.Row, label => label.Column)
            from cell in cells
            let isBelow = cell.Row > columns.GetValueOrDefault(cell.Column, int.MaxValue)
            where
                (isBelow || cell.Column > rows.GetValueOrDefault(cell.Row, int.MaxValue))
                && cell.Text.Any(char.IsAsciiDigit)
            orderby isBelow descending
            select NamedNumber.LotIn(cell.Text);
        var inTitles = TesterHeader.In(sheets)[Subject.Lot].Select(lot => lot.Text);
        return [.. sheets.SelectMany(UnderHeadings).Concat(inTitles).Concat(inLines.OfType<string>()).Distinct()];
    }

    // If no candidate is a stored lot, the refusal names the first. That must not be the heading beside "Lot".
    private static IEnumerable<string> UnderHeadings(Sheet sheet) =>
        from pair in sheet.Rows.Zip(sheet.Rows.Skip(1))
        where pair.First.Cells.Length > 2 && !pair.First.Cells.Any(cell => cell.IsNumber || cell.Text.EndsWith(':'))
        from label in pair.First.Cells
        let below = pair.Second.At(label.Column)?.Text ?? ""
        where below.Any(char.IsAsciiDigit) && Subjects.OfHeading(label.Text) == Subject.Lot
        select NamedNumber.LotIn(below) ?? below;
}
