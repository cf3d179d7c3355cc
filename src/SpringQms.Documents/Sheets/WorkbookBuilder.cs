namespace SpringQms.Documents.Sheets;

/// <summary>Stops a reader, from any depth, when its file is over a limit or cannot be read further.</summary>
internal sealed class SheetRefusedException(Fault fault) : Exception(fault.Message.En)
{
    public Fault Fault => fault;
}

/// <summary>
/// Makes sheets of the cells that any format gives, row by row and left to right. It keeps the limits, and leaves out
/// what is hidden.
/// </summary>
internal sealed class WorkbookBuilder(List<Text> notes)
{
    private const int MostNotes = 20;

    private static readonly Text Hidden = Translate("it is hidden, and is not read");

    private readonly List<Sheet> sheets = [];
    private readonly List<Cell> cells = [];
    private readonly Dictionary<int, (Cell Cell, long LastRow)> merged = [];
    private readonly HashSet<int> hiddenColumns = [];
    private readonly HashSet<string> noted = [];
    private List<SheetRow> rows = [];
    private List<Unseen> unseen = [];
    private List<Cell> comments = [];
    private bool hasUnreadComments;
    private int rowCount;
    private int cellCount;

    public void HideColumns(int first, int count) =>
        hiddenColumns.UnionWith(Enumerable.Range(first, Math.Max(0, Math.Min(count, SheetLimits.MaxColumns - first))));

    /// <param name="height">The rows that it is merged down.</param>
    public void Add(Cell cell, int height = 1)
    {
        if (cell.Text.Length == 0)
        {
            return;
        }

        if (cell.Column is < 0 or >= SheetLimits.MaxColumns)
        {
            throw new SheetRefusedException(SheetLimits.TooManyColumns);
        }

        Count(1);
        if (hiddenColumns.Contains(cell.Column))
        {
            Note(
                $"column {cell.Column} {cell.IsNumber}",
                new(sheet => sheet.ColumnAt(cell.Column), Hidden, cell.IsNumber)
            );
            return;
        }

        cell = cell with { Width = Math.Clamp(cell.Width, 1, SheetLimits.MaxColumns - cell.Column) };
        cells.Add(cell);
        if (height > 1)
        {
            merged[cell.Column] = (cell, cell.Row + (height - 1L));
        }
    }

    public void AddComment(int row, int column, string text)
    {
        Count(1);
        comments.Add(new(row, column, text.ReplaceLineEndings("\n").Trim()));
    }

    public void NoteUnreadComments() => hasUnreadComments = true;

    public void NoteStruck(int row, int column) =>
        Note(
            $"struck {row} {column}",
            new(sheet => sheet.CellAt(row, column), Translate("what is struck out is not read"), HoldsNumbers: true)
        );

    /// <summary>The cell of a number as it is shown, with a note if that is not all of it.</summary>
    public Cell Number(int row, int column, string shown, double stored)
    {
        if (!noted.Contains($"rounded {column}") && ShownNumbers.IsRounded(shown, stored))
        {
            Note(
                $"rounded {column}",
                new(
                    sheet => sheet.CellAt(row, column),
                    Translate("it shows fewer digits than it holds, and is read as it is shown"),
                    HoldsNumbers: true
                )
                {
                    IsRead = true,
                }
            );
        }

        return new(row, column, shown, CellKind.Number);
    }

    /// <summary>A cell that is merged downwards counts in each of its rows that has something else in it.</summary>
    public void EndRow(int number, bool isHidden)
    {
        if (cells is [])
        {
            return;
        }

        if (++rowCount > SheetLimits.MaxFilledRows)
        {
            throw new SheetRefusedException(SheetLimits.TooManyRows);
        }

        if (isHidden)
        {
            Note($"row {number}", new(sheet => sheet.RowAt(number), Hidden, cells.Exists(cell => cell.IsNumber)));
        }
        else
        {
            var above = merged
                .Values.Where(one => one.Cell.Row < number && one.LastRow >= number)
                .Select(one => one.Cell with { Row = number });
            rows.Add(new(number, [.. above.UnionBy(cells, cell => cell.Column).OrderBy(cell => cell.Column)]));
            Count(rows[^1].Cells.Length - cells.Count);
        }

        cells.Clear();
    }

    public void EndSheet(string name, bool isHidden)
    {
        if (isHidden)
        {
            notes.AddRange(notes.Count < MostNotes ? [Translate("sheet").Quoting(name).Says(Hidden)] : []);
        }
        else if (rows is not [])
        {
            sheets.Add(
                new(name, rows)
                {
                    Unseen = unseen,
                    Comments = comments,
                    HasUnreadComments = hasUnreadComments,
                }
            );
        }

        rows = [];
        unseen = [];
        comments = [];
        hasUnreadComments = false;
        cells.Clear();
        merged.Clear();
        hiddenColumns.Clear();
        noted.Clear();
    }

    public List<Sheet> Sheets() => sheets is [var only] ? [only with { Name = null }] : sheets;

    private void Count(int more)
    {
        cellCount += more;
        if (cellCount > SheetLimits.MaxCells)
        {
            throw new SheetRefusedException(SheetLimits.TooManyCells);
        }
    }

    private void Note(string key, Unseen what)
    {
        if (unseen.Count < MostNotes && noted.Add(key))
        {
            unseen.Add(what);
        }
        else if (unseen.Count == MostNotes && !noted.Contains(key))
        {
            unseen.Add(
                what with
                {
                    Cause = Translate(
                        "from here on there are more hidden, struck-out or rounded cells, which are not listed"
                    ),
                    HoldsNumbers = true,
                }
            );
        }
    }
}
