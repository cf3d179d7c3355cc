using SpringQms.Calculations;
using SpringQms.Calculations.Input;

namespace SpringQms.Documents.Sheets;

internal enum CellKind
{
    Text,
    Number,
    Date,
    Error,
}

/// <summary>A cell that is not empty. Rows count from 1 and columns from 0.</summary>
internal readonly record struct Cell(int Row, int Column, string Text, CellKind Kind = CellKind.Text)
{
    public const string Dashes = "-−–—‑‐‒";

    /// <summary>A dash or the like, which people write for "none".</summary>
    public bool IsPlaceholder =>
        Text.All(sign => Dashes.Contains(sign, StringComparison.Ordinal)) || Text.ToUpperInvariant() is "N/A" or "Н/Д";

    public static string AddressOf(int row, int column) => $"{Letters(column)}{row}";

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}

/// <summary>
/// A row with something in it. The width counts a text file's empty fields too, and is 0 where it cannot be wrong.
/// </summary>
internal sealed record SheetRow(int Number, Cell[] Cells, int Width = 0)
{
    public Cell? At(int column) =>
        Array.FindIndex(Cells, cell => cell.Column == column) is >= 0 and var index ? Cells[index] : null;
}

/// <summary>One sheet of a workbook, or a text file. The name is null when there is no other.</summary>
internal sealed record Sheet(string? Name, IReadOnlyList<SheetRow> Rows)
{
    private bool IsTurned { get; init; }

    public Text CellAt(int row, int column) =>
        In(Translate("cell"), IsTurned ? Cell.AddressOf(column + 1, row - 1) : Cell.AddressOf(row, column));

    public Text RowAt(int row) => IsTurned ? Lettered(row - 1) : Numbered(row);

    public Text ColumnAt(int column) => IsTurned ? Numbered(column + 1) : Lettered(column);

    /// <summary>Its columns as rows. Places are still named as the user sees them.</summary>
    public Sheet Turn() =>
        new(
            Name,
            [
                .. Rows.SelectMany(row => row.Cells)
                    .Select(cell => cell with { Row = cell.Column + 1, Column = cell.Row - 1 })
                    .GroupBy(cell => cell.Row)
                    .OrderBy(cells => cells.Key)
                    .Select(cells => new SheetRow(cells.Key, [.. cells])),
            ]
        )
        {
            IsTurned = true,
        };

    private Text Numbered(int row) => In(Translate("row"), $"{row}");

    private Text Lettered(int column) => In(Translate("column"), Cell.Letters(column));

    private Text In(Text unit, string address) =>
        Name is null ? Text.Of($"{unit} {address}") : Translate($"sheet \"{FaultList.Quote(Name)}\", {unit} {address}");
}

internal static class Places
{
    public static Text Says(this Text place, Text cause) => Text.Of($"{place}: {cause}");

    public static Text Quoting(this Text place, string text) => Translate($"{place} \"{FaultList.Quote(text)}\"");
}
