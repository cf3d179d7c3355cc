namespace SpringQms.Documents.Sheets;

internal enum CellKind
{
    Text,
    Number,
    Date,
    Error,

    /// <summary>A formula that was never calculated.</summary>
    Unsaved,
}

/// <summary>A cell that is not empty. Rows count from 1 and columns from 0.</summary>
internal readonly record struct Cell(int Row, int Column, string Text, CellKind Kind = CellKind.Text)
{
    public const string Dashes = "-−–—‑‐‒";

    /// <summary>The columns that it is merged across.</summary>
    public int Width { get; init; } = 1;

    public bool IsNumber => Kind == CellKind.Number || (Text.Length < 40 && PlainNumber.Parse(Text) is not null);

    /// <summary>A number with a decimal mark or a sign, which is unlikely to count anything.</summary>
    public bool IsFraction => IsNumber && !Text.All(char.IsAsciiDigit);

    /// <summary>A dash or the like, which people write for "none".</summary>
    public bool IsPlaceholder =>
        Text.All(sign => Dashes.Contains(sign, StringComparison.Ordinal)) || Text.ToUpperInvariant() is "N/A" or "Н/Д";

    public static Cell Unsaved(int row, int column) => new(row, column, "=?", CellKind.Unsaved);

    public static string AddressOf(int row, int column) => $"{Letters(column)}{row}";

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}

/// <summary>
/// A row that is not empty. Width counts all fields of a comma-separated line, and is 0 for any other file.
/// </summary>
internal sealed record SheetRow(int Number, Cell[] Cells, int Width = 0)
{
    /// <summary>The cells are in the order of their columns.</summary>
    public Cell? At(int column)
    {
        var index = Cells.AsSpan().BinarySearch(new AtColumn(column));
        return index >= 0 ? Cells[index] : null;
    }

    private readonly struct AtColumn(int column) : IComparable<Cell>
    {
        public int CompareTo(Cell other) => column.CompareTo(other.Column);
    }
}

/// <summary>One sheet of a workbook, or a text file. The name is null when there is no other.</summary>
internal sealed record Sheet(string? Name, IReadOnlyList<SheetRow> Rows)
{
    public bool IsTurned { get; private init; }

    /// <summary>
    /// What the file holds but does not show: hidden rows and columns, struck cells, digits rounded away.
    /// </summary>
    public IReadOnlyList<Unseen> Unseen { get; init; } = [];

    /// <summary>The comments on its cells, each at its cell's place.</summary>
    public IReadOnlyList<Cell> Comments { get; init; } = [];

    /// <summary>Whether it has comments whose words its format does not give.</summary>
    public bool HasUnreadComments { get; init; }

    /// <summary>For a machine's file, whose columns are its characteristics and have no letters.</summary>
    public bool IsOfMachine { get; init; }

    /// <summary>The sign that parts the cells of a text file; null for a workbook.</summary>
    public char? Delimiter { get; init; }

    public Text CellAt(int row, int column)
    {
        var address = IsTurned ? Cell.AddressOf(column + 1, row - 1) : Cell.AddressOf(row, column);
        return IsOfMachine ? ColumnAt(column) : In(Translate("cell"), address);
    }

    public Text RowAt(int row) => IsTurned ? Lettered(row - 1) : Numbered(row);

    public Text ColumnAt(int column)
    {
        if (IsOfMachine)
        {
            return Translate($"characteristic {column}");
        }

        return IsTurned ? Numbered(column + 1) : Lettered(column);
    }

    /// <summary>Swaps rows and columns. Messages still name cells as the user sees them.</summary>
    public Sheet Turn() =>
        new(
            Name,
            [
                .. Rows.SelectMany(row => row.Cells)
                    .SelectMany(cell =>
                        Enumerable
                            .Range(1, cell.IsNumber ? 1 : cell.Width)
                            .Select(step => cell with { Row = cell.Column + step, Column = cell.Row - 1, Width = 1 })
                    )
                    .GroupBy(cell => cell.Row)
                    .OrderBy(cells => cells.Key)
                    .Select(cells => new SheetRow(cells.Key, [.. cells])),
            ]
        )
        {
            IsTurned = true,
            Unseen = Unseen,
            Delimiter = Delimiter,
        };

    private Text Numbered(int row) => In(Translate("row"), $"{row}");

    private Text Lettered(int column) => In(Translate("column"), Cell.Letters(column));

    private Text In(Text unit, string address) =>
        Name is null ? Text.Of($"{unit} {address}") : Translate($"sheet \"{FaultList.Quote(Name)}\", {unit} {address}");
}

internal static class Places
{
    public static Text Says(this Text place, Text cause) => Text.Of($"{place}: {cause}");

    /// <summary>A fault whose message begins with the cell, row or column where it is.</summary>
    public static Fault Fault(this Text place, string code, Text cause, string? field = null) =>
        new(code, field, place.Says(cause));

    public static Text Quoting(this Text place, string text) => Translate($"{place} \"{FaultList.Quote(text)}\"");
}

/// <summary>
/// A hidden, struck or rounded part of a sheet. Its place is a function, because the sheet is named later.
/// </summary>
internal sealed record Unseen(Func<Sheet, Text> Place, Text Cause, bool HoldsNumbers)
{
    /// <summary>Whether it is read all the same, as a rounded number is.</summary>
    public bool IsRead { get; init; }
}
