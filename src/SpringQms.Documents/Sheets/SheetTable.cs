using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>A column that is understood, with its heading as written.</summary>
internal sealed record Column(int Index, string Title, Heading Heading);

/// <summary>Any column that has a heading or a cell. Its heading is null if it is not understood.</summary>
internal sealed record AnyColumn(int Index, string Title, Heading? Heading);

/// <summary>The columns of a sheet, and the rows below their headings.</summary>
internal sealed class SheetTable
{
    private static readonly HashSet<string> SummaryWords = Synonyms.KeysOf("summary");
    private static readonly string[] Labels = ["sample", "ordinal"];

    private readonly Header header;
    private readonly FaultList faults = [];

    private SheetTable(Sheet sheet, HeadingReader reader)
    {
        Sheet = sheet;
        Reader = reader;
        var found = Header.Find(sheet, reader);
        header = found.Header;
        HasHeader = found.Known > 0;
        Titles = [.. sheet.Rows.Take(header.First)];
        Rows =
        [
            .. sheet
                .Rows.Skip(header.End)
                .Where(row => !header.Rows.Exists(one => Repeats(row, one)) && !NumbersColumns(row)),
        ];
        AllColumns = ReadColumns();
        Columns =
        [
            .. AllColumns.Where(IsRead).Select(column => new Column(column.Index, column.Title, column.Heading!)),
        ];
        ByKey = Columns
            .SelectMany(column => column.Heading.Keys.Select(key => (key, column)))
            .ToLookup(one => one.key, one => one.column);
        RefuseTwins();
    }

    public Sheet Sheet { get; }

    public HeadingReader Reader { get; }

    /// <summary>Whether any heading is known.</summary>
    public bool HasHeader { get; }

    public IReadOnlyList<AnyColumn> AllColumns { get; }

    public IReadOnlyList<Column> Columns { get; }

    public ILookup<string, Column> ByKey { get; }

    /// <summary>The rows above the headings.</summary>
    public IReadOnlyList<SheetRow> Titles { get; }

    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>The faults of its headings.</summary>
    public IReadOnlyList<Fault> Faults => faults;

    /// <summary>A measurement sheet is turned if its characteristics run down a column.</summary>
    public static SheetTable Of(Sheet sheet, HeadingReader reader)
    {
        var across = new SheetTable(sheet, reader);
        if (!reader.Vocabulary.IsOfMeasurements || sheet.IsOfMachine || sheet.Rows[^1].Number > SheetLimits.MaxColumns)
        {
            return across;
        }

        var down = new SheetTable(sheet.Turn(), reader);
        return down.Merit().CompareTo(across.Merit()) > 0 ? down : across;
    }

    public static bool IsSummary(Cell label) =>
        label.Text.Length < 100 && Spelling.Words(label.Text) is [var first, ..] && SummaryWords.Contains(first);

    public static bool IsLabel(Heading? heading) => heading?.Keys.Any(Labels.Contains) == true;

    public Column? ColumnOf(string key) => ByKey[key].FirstOrDefault(column => column.Heading.Role == ColumnRole.Value);

    public Cell? CellOf(SheetRow row, string key) => ColumnOf(key) is { } column ? row.At(column.Index) : null;

    public Text PlaceOf(SheetRow row, Column column) => Sheet.CellAt(row.Number, column.Index).Quoting(column.Title);

    public Text PlaceOfHeading(int column, string title) => Sheet.CellAt(header.Main.Number, column).Quoting(title);

    public Text PassOver(SheetRow row) =>
        Sheet
            .RowAt(row.Number)
            .Quoting(row.Cells[0].Text)
            .Says(Translate("a limit, a summary or a remark, and no reading"));

    /// <summary>The fault of a row whose decimal commas have parted its numbers.</summary>
    public Fault? Overflow(SheetRow row)
    {
        if (row.Width <= header.Rows.Max(one => one.Width))
        {
            return null;
        }

        var cause = Translate(
            "it has more cells than the header; where commas part the cells, "
                + "a number with a decimal comma needs quotation marks"
        );
        return new(InputCodes.Unreadable, null, Sheet.RowAt(row.Number).Says(cause));
    }

    /// <summary>
    /// Notes on unread columns and on hidden content. One that concerns numbers is marked as in doubt.
    /// </summary>
    public IEnumerable<(Text Note, bool IsInDoubt)> Unread()
    {
        var read = Columns.Select(column => column.Index).ToHashSet();
        var withNumbers = Rows.SelectMany(row => row.Cells)
            .Where(cell => !read.Contains(cell.Column) && cell.IsNumber)
            .Select(cell => cell.Column)
            .ToHashSet();
        foreach (var column in AllColumns.Where(column => !IsRead(column) && column.Heading?.Ambiguity is null))
        {
            var isKnown = column.Heading is { IsOfFigures: false };
            var place = Sheet.ColumnAt(column.Index);
            var cause = isKnown
                ? Translate("a remark or a verdict, which is not read")
                : Translate("not understood, and not read");
            var note =
                column.Title == ""
                    ? place.Says(Translate("it has no heading and is not read"))
                    : place.Quoting(column.Title).Says(cause);
            yield return (note, !isKnown && withNumbers.Contains(column.Index));
        }

        foreach (var unseen in Sheet.Unseen)
        {
            yield return (unseen.Place(new(Sheet.Name, [])).Says(unseen.Cause), unseen.HoldsNumbers);
        }
    }

    private static bool Repeats(SheetRow row, SheetRow heading) =>
        row.Cells.Length == heading.Cells.Length
        && row.Cells.Select(cell => cell.Text).SequenceEqual(heading.Cells.Select(cell => cell.Text));

    private bool IsRead(AnyColumn column) =>
        column.Heading is { Keys: not [], Ambiguity: null, IsOfFigures: true } heading
        && (Reader.Vocabulary.IsOfMeasurements || heading.Role <= ColumnRole.Most);

    // Scores this orientation of the sheet. True headings name many characteristics and hold no numbers.
    private (int Named, bool IsOfWords, int Known) Merit()
    {
        var named = Columns.Where(column =>
            !IsLabel(column.Heading) && column.Heading.Keys is not (["units"] or ["gauge"])
        );
        var isOfWords =
            !header.Main.Cells.Any(cell => cell.IsNumber)
            && !AllColumns.Any(column =>
                column.Heading is { Role: not ColumnRole.Value } heading
                && (heading.Keys is [] || IsLabel(heading))
                && heading.IsOfFigures
            );
        return (named.DistinctBy(column => column.Heading.Keys[0]).Count(), isOfWords, Columns.Count);
    }

    // Printed forms number their columns 1, 2, 3 under the header. Fewer than four such cells may be readings.
    private bool NumbersColumns(SheetRow row) =>
        row.Cells.Length >= Math.Max(4, header.Main.Cells.Length)
        && row.Cells.Index().All(cell => cell.Item.Text == $"{cell.Index + 1}");

    private List<AnyColumn> ReadColumns()
    {
        var ofTitles = Titles
            .SelectMany(row => row.Cells)
            .SelectMany(cell => HeadingReader.UnitsOf(cell.Text))
            .Reverse()
            .ToList();
        var columns = new List<AnyColumn>();
        var cells = header.Rows.Concat(Rows).SelectMany(row => row.Cells);
        foreach (var index in cells.Select(cell => cell.Column).Distinct().Order())
        {
            var texts = header.TextsAt(index);
            var title = HeadingReader.TitleOf(texts);
            var heading = texts is [] ? null : Reader.Read(texts);
            if (heading?.Ambiguity is { } ambiguity)
            {
                faults.Add(InputCodes.Ambiguous, null, PlaceOfHeading(index, title).Says(ambiguity));
            }
            else if (
                heading is { Keys: [], IsOfFigures: true }
                && columns is [.., { Heading: { } left } last]
                && last.Index == index - 1
            )
            {
                heading = heading with { Keys = left.Keys };
            }

            heading = heading is null ? null : heading with { UnitsAbove = [.. heading.UnitsAbove, .. ofTitles] };
            columns.Add(new(index, title, heading));
        }

        return columns;
    }

    private void RefuseTwins()
    {
        var alike = Columns
            .Where(column => !IsLabel(column.Heading) || !Reader.Vocabulary.IsOfMeasurements)
            .GroupBy(column => (column.Heading.Role, string.Join(' ', column.Heading.Keys)));
        foreach (var same in alike)
        {
            var other = Sheet.ColumnAt(same.First().Index);
            var cause = Translate($"{other} holds the same");
            foreach (var twin in same.Skip(1))
            {
                faults.Add(PlaceOfHeading(twin.Index, twin.Title).Fault(InputCodes.Duplicate, cause));
            }
        }
    }
}
