using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>A column of a table, and how it was understood.</summary>
/// <param name="Heading">The heading as the file has it. A choice of columns uses the same text.</param>
/// <param name="Field">The characteristic or the field that it holds; null if it is not read.</param>
/// <param name="Role">Which figure it holds, such as a nominal or a limit; null if not recognised.</param>
public sealed record LayoutColumn(string Heading, string? Field, ColumnRole? Role);

/// <summary>A row of a table.</summary>
/// <param name="Label">The row's label in a measurement sheet. A choice of rows uses the same text.</param>
/// <param name="Role">How a measurement sheet's row was understood; null if it is not recognised.</param>
/// <param name="Cells">The row's cells, one for each column, as the spreadsheet shows them.</param>
public sealed record LayoutRow(string Label, ColumnRole? Role, IReadOnlyList<string> Cells);

/// <summary>The beginning of a user's table, and how each part of it was understood.</summary>
/// <param name="Sheet">Its sheet, if the file has several.</param>
/// <param name="IsTurned">Whether the file has these columns as its rows.</param>
/// <param name="Columns">Every column that has a heading or a filled cell.</param>
/// <param name="Rows">The first rows, and any later row that is not a reading.</param>
/// <param name="Unread">
/// What holds numbers and is not read, or not as it is stored. The pages ask before going on.
/// </param>
public sealed record SheetLayout(
    string? Sheet,
    bool IsTurned,
    IReadOnlyList<LayoutColumn> Columns,
    IReadOnlyList<LayoutRow> Rows,
    IReadOnlyList<Text> Unread
)
{
    internal const int UsualRows = 8;

    internal static SheetLayout Of(
        SheetTable table,
        IEnumerable<(SheetRow Row, string Label, ColumnRole? Role)> rows,
        IEnumerable<Text> unreadRows
    )
    {
        var read = table.Columns.ToDictionary(column => column.Index, column => column.Heading.Keys[0]);
        var columns = table.AllColumns.Select(column => new LayoutColumn(
            column.Title,
            read.GetValueOrDefault(column.Index),
            column.Heading is { Ambiguity: null } known ? known.Role : null
        ));
        var shown = rows.Select(one => new LayoutRow(
            one.Label,
            one.Role,
            [.. table.AllColumns.Select(column => FaultList.Quote(one.Row.At(column.Index)?.Text ?? ""))]
        ));
        var unread = table.Unread().Where(one => one.IsInDoubt).Select(one => one.Note);
        return new(table.Sheet.Name, table.Sheet.IsTurned, [.. columns], [.. shown], [.. unread, .. unreadRows]);
    }
}
