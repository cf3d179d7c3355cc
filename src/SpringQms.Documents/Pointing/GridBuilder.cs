using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Pointing;

/// <summary>Lays what was understood of a sheet's tables over the sheet as the user sees it.</summary>
internal sealed class GridBuilder
{
    private const int MostRows = 100;
    private const int MostColumns = 200;
    private const int MostSampleColumns = 30;
    private const int MostTables = 12;
    private const int PlainRowsInTurn = 10;
    private const int MostNames = 30;
    private const int LongestText = 120;

    private readonly Sheet sheet;
    private readonly bool isOfMeasurements;
    private readonly int allColumns;
    private readonly int width;
    private readonly Dictionary<(TableLines, int), GridTarget?> ofColumns = [];
    private readonly Dictionary<(TableLines, int), GridTarget?> ofRows = [];

    public GridBuilder(Sheet sheet, List<TableAsRead> tables, MeaningList meanings)
    {
        this.sheet = sheet;
        isOfMeasurements = meanings.IsOfMeasurements;
        Tables = [.. tables.Take(MostTables).Select(table => new TableLines(table, meanings))];
        allColumns = sheet.Rows.Max(row => row.Cells[^1].Column) + 1;
        width = Math.Min(allColumns, Tables.TrueForAll(table => table.IsTurned) ? MostSampleColumns : MostColumns);
    }

    public List<TableLines> Tables { get; }

    public SheetGrid Build()
    {
        var rows = new List<GridRow>();
        var plainRows = 0;
        foreach (var row in sheet.Rows.TakeWhile(_ => rows.Count < MostRows))
        {
            // Only the first few of a long series of like rows are shown, but every row that is unlike them is.
            var follows = plainRows > PlainRowsInTurn;
            plainRows = IsPlain(row) ? plainRows + 1 : 0;
            if (plainRows <= PlainRowsInTurn)
            {
                rows.Add(RowOf(row, follows));
            }
        }

        var letters = Enumerable.Range(0, width).Select(Cell.Letters);
        var isCut = rows.Count < sheet.Rows.Count || width < allColumns;
        return new(sheet.Name, Tables.Exists(table => table.IsRead), [.. letters], rows, isCut);
    }

    private static CellUse UseAt(TableLines table, int row, int column) =>
        table.IsTurned ? table.UseAt(column + 1, row - 1) : table.UseAt(row, column);

    private static bool IsHeadingOfRow(TableLines table, int column) =>
        table.IsTurned && table.Header.Main.Number == column + 1;

    private TableLines? TableAt(int row, int column) =>
        Tables.Find(table => UseAt(table, row, column) != CellUse.Outside);

    private TableLines? TableOf(SheetRow row) =>
        row.Cells.Select(cell => TableAt(row.Number, cell.Column)).FirstOrDefault(table => table is not null);

    private bool IsPlain(SheetRow row) =>
        TableOf(row) is { IsTurned: false } table
        && !table.Header.Rows.Exists(one => one.Number == row.Number)
        && table.UseOfRow(row.Number) is null or CellUse.Read
        && row.Cells.Any(cell => cell.IsNumber);

    private GridRow RowOf(SheetRow row, bool followsGap)
    {
        var cells = new List<GridCell>();
        for (var column = 0; column < width; column += cells[^1].Span)
        {
            var table = TableAt(row.Number, column);
            var text = row.At(column)?.Text ?? "";
            cells.Add(
                new(
                    text.Length > LongestText ? $"{text[..LongestText]}…" : text,
                    SpanAt(row, column),
                    table is null ? CellUse.Outside : UseAt(table, row.Number, column),
                    HeadedAt(row, column),
                    table is null ? null : Within(table, row, column)
                )
            );
        }

        var own = TableOf(row);
        var target =
            own is { IsTurned: true } && RowTarget(own, row)?.TakenFor is not null ? null : RowTarget(own, row);
        return new(row.Number, sheet.IsOfMachine ? null : target, cells, followsGap);
    }

    /// <summary>A title runs on over the empty cells beside it, as in a spreadsheet program.</summary>
    private int SpanAt(SheetRow row, int column)
    {
        var reach = row.At(column) is { } cell
            ? TableAt(row.Number, column) is null
                ? width
                : cell.Width
            : 1;
        var further = Enumerable
            .Range(column + 1, Math.Min(reach, width - column) - 1)
            .TakeWhile(next => row.At(next) is null && HeadedAt(row, next) is []);
        return 1 + further.Count();
    }

    private GridTarget? Within(TableLines table, SheetRow row, int column) =>
        table.IsTurned && (row.Number > table.HeadingRow || !isOfMeasurements)
            ? RowTarget(table, row)
            : ColumnTarget(table, column);

    private List<GridTarget> HeadedAt(SheetRow row, int column)
    {
        if (TableAt(row.Number, column) is not { } table)
        {
            return [];
        }

        var isOverColumn = row.Number == (table.IsTurned ? table.HeadingRow : table.Header.LastRow);
        GridTarget?[] both =
        [
            isOverColumn ? ColumnTarget(table, column) : null,
            IsHeadingOfRow(table, column) ? RowTarget(table, row) : null,
        ];
        return [.. both.OfType<GridTarget>().Where(target => target.TakenFor is not null)];
    }

    private GridTarget? ColumnTarget(TableLines table, int column)
    {
        if (ofColumns.TryGetValue((table, column), out var known))
        {
            return known;
        }

        var names = NamesIn(table, column);
        Meaning[] asHeader = names is [] || sheet.IsOfMachine ? [] : [Meaning.Of(HeaderLine.NamesInColumn)];
        return ofColumns[(table, column)] = table.IsTurned
            ? table.Row(column + 1, names, asHeader)
            : table.Column(column, names, asHeader);
    }

    private GridTarget? RowTarget(TableLines? table, SheetRow row)
    {
        table ??= Tables.FirstOrDefault();
        if (table is null)
        {
            return null;
        }

        if (ofRows.TryGetValue((table, row.Number), out var known))
        {
            return known;
        }

        string[] texts = [.. row.Cells.Take(MostColumns).Select(cell => cell.Text)];
        HeaderLine[] lines = table.IsTurned ? [HeaderLine.Row, HeaderLine.NamesInRow] : [HeaderLine.Row];
        var asHeader = lines.Select(Meaning.Of).ToList();
        var plain = new GridTarget((sheet with { Name = null }).RowAt(row.Number), new("", null, texts), [])
        {
            Always = asHeader,
        };
        return ofRows[(table, row.Number)] = table.IsTurned
            ? table.Column(row.Number - 1, texts, asHeader) ?? plain
            : table.Row(row.Number, texts, asHeader);
    }

    /// <summary>The words of a column that have figures to their right, and so may be the names of sizes.</summary>
    private List<string> NamesIn(TableLines table, int column) =>
        [
            .. sheet
                .Rows.Take(MostRows)
                .Where(row => row.Cells.Any(cell => cell.Column > column && cell.IsNumber))
                .Where(row => isOfMeasurements || table.IsTurned || !table.IsRead)
                .Select(row => row.At(column))
                .OfType<Cell>()
                .Where(cell => !cell.IsNumber && !cell.IsPlaceholder && cell.Text.Length <= LongestText)
                .Select(cell => cell.Text)
                .Distinct()
                .Take(MostNames),
        ];
}
