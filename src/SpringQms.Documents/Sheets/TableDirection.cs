using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>Finds whether the characteristics of a measurement sheet run across it or down a column.</summary>
internal static class TableDirection
{
    /// <summary>The sheet's table, turned if its characteristics run down.</summary>
    /// <param name="earlierTitles">Those of the sheet's first table, whose units hold for this one too.</param>
    public static SheetTable TableOf(Sheet sheet, HeadingReader reader, IReadOnlyList<SheetRow> earlierTitles)
    {
        var across = new SheetTable(sheet, reader, earlierTitles, turned: null);
        if (!reader.Vocabulary.IsOfMeasurements || sheet.IsOfMachine)
        {
            return across;
        }

        if (reader.Pointed.RunsDown(sheet) is { } runsDown)
        {
            return runsDown ? Down(TurnedSheet.Of(sheet, reader)) : across;
        }

        var isLong = sheet.Rows.Count > SheetLimits.MaxColumns;
        if (isLong && MeritOf(across).Named > 1)
        {
            return across;
        }

        var turned = TurnedSheet.Of(sheet, reader);
        if (isLong && turned.Labels is null)
        {
            return across;
        }

        var down = Down(turned);
        return IsBetter(down, across) ? down : across;

        SheetTable Down(TurnedSheet other) => new(other.Sheet, reader, earlierTitles, other);
    }

    private static bool IsBetter(SheetTable down, SheetTable across)
    {
        // Two blocks side by side have two names in a row of figures, which is no header.
        if (across.HeaderRow > down.LabelRow?.Number && across.Header.Main.Cells.Any(cell => cell.IsNumber))
        {
            return true;
        }

        var merit = MeritOf(down);
        var listsSprings =
            across.Header.IsMissing
            && merit.Named == 0
            && across.Rows.All(row => NumberedLabel.Of(row.Cells[0].Text) is not null);
        return !listsSprings && merit.CompareTo(MeritOf(across)) > 0;
    }

    // True headings name many characteristics and hold no numbers.
    private static (int Named, bool IsOfWords, int Known) MeritOf(SheetTable table)
    {
        var named = table.Columns.Where(column => column.Heading.NamesCharacteristic);
        var objected = table.AllColumns.Count(column => column.Heading?.Objection is not null);
        var isOfWords =
            !table.Header.Main.Cells.Any(cell => cell.IsNumber)
            && !table.AllColumns.Any(column =>
                column.Heading is { Role: not ColumnRole.Value } heading
                && (heading.Keys is [] || SheetTable.IsLabel(heading))
                && heading.IsOfFigures
            );
        return (named.DistinctBy(column => column.Heading.Keys[0]).Count() + objected, isOfWords, table.Columns.Count);
    }
}
