using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Registers;

/// <summary>Two columns of a register may mean the same, as long as no row fills them differently.</summary>
internal static class TwinColumns
{
    /// <summary>The faults of the table's headings, with those of twins only where a row sets them apart.</summary>
    public static IEnumerable<Fault> FaultsOf(SheetTable table) =>
        table
            .Faults.Where(fault => fault.Code != InputCodes.Duplicate)
            .Concat(
                from same in table.Columns.GroupBy(column =>
                    (column.Heading.Role, string.Join(' ', column.Heading.Keys))
                )
                where same.Count() > 1 && !SheetTable.IsLabel(same.First().Heading)
                from fault in Disagreements(table, [.. same]).Take(1)
                select fault
            );

    /// <summary>The first of the key's columns that the row fills.</summary>
    public static (Column Column, Cell Cell)? Filled(SheetTable table, SheetRow row, string key)
    {
        foreach (var column in table.ByKey[key].Where(column => column.Heading.Role == ColumnRole.Value))
        {
            if (row.At(column.Index) is { IsPlaceholder: false } cell)
            {
                return (column, cell);
            }
        }

        return null;
    }

    public static bool Agree(SheetRow row, Column first, Column second)
    {
        var (one, other) = (row.At(first.Index)!.Value.Text, row.At(second.Index)!.Value.Text);
        var key = first.Heading.Keys[0];
        if (!RegisterColumns.HoldsFigures(key))
        {
            return (ChoiceWords.Find(key, one) ?? one) == (ChoiceWords.Find(key, other) ?? other);
        }

        return AmountOf(one, first) is { } kept && AmountOf(other, second) is { } twin && WrittenSize.Agree(kept, twin);
    }

    private static Amount? AmountOf(string text, Column column) =>
        WrittenSize.Read(text, column.Heading.Unit, column.Heading.InBrackets).Value is { } amount
            ? amount with
            {
                Unit = amount.Unit ?? column.Heading.Unit,
            }
            : null;

    private static IEnumerable<Fault> Disagreements(SheetTable table, List<Column> twins) =>
        from row in table.Rows
        let filled = twins.FindAll(column => row.At(column.Index) is { IsPlaceholder: false })
        from twin in filled.Skip(1)
        where !Agree(row, filled[0], twin)
        let other = table.Sheet.ColumnAt(filled[0].Index)
        select table
            .PlaceOfHeading(twin.Index, twin.Title)
            .Fault(
                InputCodes.Duplicate,
                Translate(
                    $"{other} means the same, but {table.Sheet.RowAt(row.Number)} has different values in "
                        + $"the two; keep only one of the columns"
                )
            );
}
