using System.Text.RegularExpressions;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Registers;

/// <summary>
/// Finds a register's unread columns whose figures all have a tolerance or a unit, and so are no plain numbers.
/// </summary>
internal static partial class UnreadSizes
{
    private const int LongestSize = 40;

    public static IEnumerable<Text> In(SheetTable table) =>
        from column in table.AllColumns
        where column.Heading is null or { Keys: [], Ambiguity: null, IsOfFigures: true }
        let cells = table.Rows.Select(row => row.At(column.Index)).OfType<Cell>()
        where cells.Any(IsSize) && !cells.Any(cell => cell.IsNumber)
        select table
            .Sheet.ColumnAt(column.Index)
            .Quoting(column.Title)
            .Says(Translate("not read, because the heading is not recognised"));

    private static bool IsSize(Cell cell) =>
        cell.Text.Length <= LongestSize
        && cell.Kind == CellKind.Text
        && (
            Size().IsMatch(cell.Text)
            || Enumerable
                .Range(1, cell.Text.Length - 1)
                .Any(at => SheetUnit.Find(cell.Text[at..]) is not null && Size().IsMatch(cell.Text[..at]))
        );

    // The look-ahead leaves out a date.
    [GeneratedRegex(@"^(?!\d+([./-])\d+\1\d+$)(?=.*\d)[\d\s.,±+\-−–/…%Ø⌀<>≤≥()]+$")]
    private static partial Regex Size();
}
