using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>A column of a table, and what it was taken for.</summary>
/// <param name="Heading">As the file has it; a choice names it so.</param>
/// <param name="Field">The characteristic or the field that it holds; null if it is not read.</param>
/// <param name="Role">Which of its figures; null if it is not understood.</param>
public sealed record LayoutColumn(string Heading, string? Field, ColumnRole? Role);

/// <summary>A row of a table.</summary>
/// <param name="Label">In a measurement sheet, what it is called; a choice names it so.</param>
/// <param name="Role">In a measurement sheet, what it was taken for; null if it is not understood.</param>
/// <param name="Cells">One for each column, as they are shown.</param>
public sealed record LayoutRow(string Label, ColumnRole? Role, IReadOnlyList<string> Cells);

/// <summary>The beginning of a user's table, with what each part of it was taken for.</summary>
/// <param name="Sheet">Its sheet, if the file has several.</param>
/// <param name="IsTurned">Whether the file has these columns as its rows.</param>
/// <param name="Columns">All that have a heading or a cell.</param>
/// <param name="Rows">The first, and any later one that is not a reading.</param>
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
