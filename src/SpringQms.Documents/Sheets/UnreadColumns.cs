namespace SpringQms.Documents.Sheets;

internal static class UnreadColumns
{
    /// <summary>
    /// Notes on unread columns and on hidden content. One that concerns numbers is marked as in doubt.
    /// </summary>
    public static IEnumerable<(Text Note, bool IsInDoubt)> Unread(this SheetTable table)
    {
        var read = table.Columns.Select(column => column.Index).ToHashSet();
        var withNumbers = table
            .Rows.SelectMany(row => row.Cells)
            .Where(cell => !read.Contains(cell.Column) && cell.IsNumber)
            .Select(cell => cell.Column)
            .ToHashSet();
        foreach (
            var column in table.AllColumns.Where(column => !table.IsRead(column) && column.Heading?.Ambiguity is null)
        )
        {
            var isKnown = column.Heading is { IsOfFigures: false };
            var place = table.Sheet.ColumnAt(column.Index);
            var cause = isKnown
                ? column.Heading!.Objection ?? Translate("not read, because it is a remark or a verdict")
                : Translate("not read, because the heading is not recognised");
            var note =
                column.Title == ""
                    ? place.Says(Translate("it has no heading and is not read"))
                    : place.Quoting(column.Title).Says(cause);
            yield return (note, !isKnown && withNumbers.Contains(column.Index));
        }

        foreach (var unseen in table.Sheet.Unseen)
        {
            yield return (unseen.Place(new(table.Sheet.Name, [])).Says(unseen.Cause), unseen.HoldsNumbers);
        }
    }
}
