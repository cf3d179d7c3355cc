using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>A column that is understood, with its heading as written.</summary>
internal sealed record Column(int Index, string Title, Heading Heading);

/// <summary>Any column that has a heading or a cell. Its heading is null if it is not understood.</summary>
internal sealed record AnyColumn(int Index, string Title, Heading? Heading);

/// <summary>A heading over one of the columns that the user sees.</summary>
internal sealed record ShownHeading(int Column, string Title, bool IsLabel, bool NamesCharacteristic);

/// <summary>The columns of a sheet, and the rows below their headings.</summary>
internal sealed class SheetTable
{
    private static readonly HashSet<string> SummaryWords = Synonyms.KeysOf("summary");
    private static readonly string[] Labels = ["sample", "ordinal"];

    private readonly Header header;
    private readonly FaultList faults = [];

    private readonly TurnedSheet? turned;

    /// <param name="earlierTitles">Those of the sheet's first table, whose units hold for this one too.</param>
    public SheetTable(Sheet sheet, HeadingReader reader, IReadOnlyList<SheetRow> earlierTitles, TurnedSheet? turned)
    {
        this.turned = turned;
        Sheet = sheet;
        Reader = reader;
        var found = Header.Find(sheet, reader);
        header = found.Header;
        HasHeader = found.Known > 0;
        var above = sheet.Rows.Take(header.First).ToList();
        Titles = turned?.Titles ?? above;

        // In a turned sheet, the rows above the header are the user's columns to the left of the names.
        Rows =
        [
            .. turned is null ? [] : above,
            .. sheet
                .Rows.Skip(header.End)
                .Where(row => !header.Rows.Exists(one => Repeats(row, one)) && !NumbersColumns(row)),
        ];
        UnitsOfTitles = TitleUnits.In([.. earlierTitles, .. Titles], reader.Vocabulary);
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

    public Header Header => header;

    /// <summary>In a turned sheet, the user's row of headings, if one is found.</summary>
    public SheetRow? LabelRow => turned?.Labels;

    /// <summary>The number of the main row of its headings.</summary>
    public int HeaderRow => header.Main.Number;

    /// <summary>Whether any heading is known.</summary>
    public bool HasHeader { get; }

    public IReadOnlyList<AnyColumn> AllColumns { get; }

    public IReadOnlyList<Column> Columns { get; }

    public ILookup<string, Column> ByKey { get; }

    /// <summary>The rows above the headings, as the user sees them even if the sheet is turned.</summary>
    public IReadOnlyList<SheetRow> Titles { get; }

    /// <summary>The units that its titles give, nearest first.</summary>
    public IReadOnlyList<SheetUnit> UnitsOfTitles { get; }

    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>The faults of its headings.</summary>
    public IReadOnlyList<Fault> Faults => faults;

    public List<ShownHeading> Headings =>
        [
            .. turned is null
                ? AllColumns.Select(one => new ShownHeading(
                    one.Index,
                    header.IsMissing ? "" : header.Main.At(one.Index)?.Text ?? "",
                    IsLabel(one.Heading),
                    one.Heading?.NamesCharacteristic == true
                ))
                : (turned.Labels?.Cells ?? []).Select(cell => new ShownHeading(
                    cell.Column,
                    cell.Text,
                    Synonyms.Has("corner", cell.Text),
                    NamesCharacteristic: false
                )),
        ];

    public static bool Repeats(SheetRow row, SheetRow heading) =>
        row.Cells.Length == heading.Cells.Length
        && row.Cells.Select(cell => cell.Text).SequenceEqual(heading.Cells.Select(cell => cell.Text));

    /// <summary>Whether the row's cells are 1, 2, 3 and so on.</summary>
    public static bool CountsUp(SheetRow row) => row.Cells.Index().All(cell => cell.Item.Text == $"{cell.Index + 1}");

    public static bool IsSummary(Cell label) =>
        label.Text.Length < 100 && Spelling.Words(label.Text) is [var first, ..] && SummaryWords.Contains(first);

    public static bool IsLabel(Heading? heading) => heading?.Keys.Any(Labels.Contains) == true;

    /// <summary>See <see cref="ColumnChoice.Position"/>.</summary>
    public int PositionOf(int column) => column - header.Main.Cells[0].Column;

    public int PositionOf(SheetRow row) => row.Number - header.Main.Number;

    /// <summary>An empty heading with a position is always that of one of the user's columns, never of a row.</summary>
    public ColumnChoice? ChoiceFor(List<string> texts, int column) =>
        Reader.ChoiceFor(texts, Sheet.IsTurned && texts is [] or [""] ? null : PositionOf(column));

    public ColumnChoice? ChoiceFor(List<string> texts, SheetRow row) =>
        Reader.ChoiceFor(texts, Sheet.IsTurned ? PositionOf(row) : null);

    public Column? ColumnOf(string key) => ByKey[key].FirstOrDefault(column => column.Heading.Role == ColumnRole.Value);

    public Cell? CellOf(SheetRow row, string key) => ColumnOf(key) is { } column ? row.At(column.Index) : null;

    public Text PlaceOf(SheetRow row, Column column) => Sheet.CellAt(row.Number, column.Index).Quoting(column.Title);

    public Text PlaceOfHeading(int column, string title) => Sheet.CellAt(header.Main.Number, column).Quoting(title);

    public Text PassOver(SheetRow row) =>
        Sheet
            .RowAt(row.Number)
            .Quoting(row.Cells[0].Text)
            .Says(Translate("not read, because it is a limit, a summary or a remark and not a reading"));

    /// <summary>The fault of a row whose decimal commas have parted its numbers.</summary>
    public Fault? Overflow(SheetRow row) =>
        row.Width > header.Rows.Append(header.Main).Max(one => one.Width) ? Overflow(Sheet.RowAt(row.Number)) : null;

    /// <summary>The same for a column of a turned sheet, which the user sees as a row.</summary>
    public Fault? Overflow(Column column) =>
        turned?.Overflows(column.Index + 1) == true ? Overflow(Sheet.ColumnAt(column.Index)) : null;

    public static Fault Overflow(Text place)
    {
        var cause = Translate(
            "it has more cells than the header; if commas separate the cells, put each number with a "
                + "decimal comma in quotation marks"
        );
        return new(InputCodes.Unreadable, null, place.Says(cause));
    }

    public bool IsRead(AnyColumn column) =>
        column.Heading is { Keys: not [], Ambiguity: null, IsOfFigures: true } heading
        && (Reader.Vocabulary.IsOfMeasurements || heading.Role <= ColumnRole.Most);

    // Printed forms number their columns 1, 2, 3 under the header. Fewer than four such cells may be readings.
    private bool NumbersColumns(SheetRow row) =>
        row.Cells.Length >= Math.Max(4, header.Main.Cells.Length) && CountsUp(row);

    // F2 is a force or a deflection by its unit, which a measurement sheet may give some way from the name.
    private Heading? WithUnitBeside(List<string> texts, int column)
    {
        var units = Rows.Take(SheetLimits.MaxTitleRows)
            .FirstOrDefault(row => Reader.Read([row.Cells[0].Text]) is { Keys: ["units"] });
        return Reader.Vocabulary.IsOfMeasurements && units?.At(column) is { } unit
            ? Reader.Read([.. texts, unit.Text])
            : null;
    }

    private List<AnyColumn> ReadColumns()
    {
        var columns = new List<AnyColumn>();
        var cells = header.Rows.Concat(Rows).SelectMany(row => row.Cells);
        foreach (var index in cells.Select(cell => cell.Column).Distinct().Order())
        {
            var texts = header.TextsAt(index);
            var title = HeadingReader.TitleOf(texts);
            var heading = ChoiceFor(texts, index) is { } choice ? Reader.Read(texts, choice) : Reader.Read(texts);
            heading = heading?.Ambiguity is null ? heading : WithUnitBeside(texts, index) ?? heading;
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

            heading = heading is null ? null : heading with { UnitsAbove = [.. heading.UnitsAbove, .. UnitsOfTitles] };
            columns.Add(new(index, title, heading));
        }

        return columns;
    }

    // A characteristic that a measurement sheet names twice may be of further springs, or of another stage.
    private void RefuseTwins()
    {
        var alike = Columns
            .Where(column => !Reader.Vocabulary.IsOfMeasurements || column.Heading.Keys is ["units"] or ["gauge"])
            .GroupBy(column => (column.Heading.Role, string.Join(' ', column.Heading.Keys)));
        foreach (var same in alike)
        {
            var other = Sheet.ColumnAt(same.First().Index);
            var cause = Translate($"{other} holds the same data; keep only one of the two");
            foreach (var twin in same.Skip(1))
            {
                faults.Add(PlaceOfHeading(twin.Index, twin.Title).Fault(InputCodes.Duplicate, cause));
            }
        }
    }
}
