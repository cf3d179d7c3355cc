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
    public bool IsPlaceholder => Text.All(sign => Dashes.Contains(sign, StringComparison.Ordinal)) || Text.ToUpperInvariant() is "N/A" or "Н/Д";

    public static string AddressOf(int row, int column) => $"{Letters(column)}{row}";

    public static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}

/// <summary>A row with something in it. The width counts a text file's empty fields too, and is 0 where it cannot be wrong.</summary>
internal sealed record SheetRow(int Number, Cell[] Cells, int Width = 0)
{
    public Cell? At(int column) => Array.FindIndex(Cells, cell => cell.Column == column) is >= 0 and var index ? Cells[index] : null;
}

/// <summary>One sheet of a workbook, or a text file. The name is null when there is no other.</summary>
internal sealed record Sheet(string? Name, IReadOnlyList<SheetRow> Rows)
{
    public Text CellAt(int row, int column) => In("cell", "ячейка", Cell.AddressOf(row, column));

    public Text RowAt(int row) => In("row", "строка", $"{row}");

    public Text ColumnAt(int column) => In("column", "столбец", Cell.Letters(column));

    private Text In(string english, string russian, string address) => Name is null
        ? new($"{english} {address}", $"{russian} {address}")
        : new($"sheet \"{FaultList.Quote(Name)}\", {english} {address}", $"лист «{FaultList.Quote(Name)}», {russian} {address}");
}

internal static class Places
{
    public static Text Says(this Text place, Text cause) => new($"{place.En}: {cause.En}", $"{place.Ru}: {cause.Ru}");

    public static Text Quoting(this Text place, string text) => new($"{place.En} \"{FaultList.Quote(text)}\"", $"{place.Ru} «{FaultList.Quote(text)}»");
}
