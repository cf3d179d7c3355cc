using SpringQms.Documents.Measurements;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Pointing;

/// <summary>The sheets of a file for a user to point at, even if the file is refused for its headings.</summary>
/// <param name="Figures">The figures of a size that a column may hold, the usual one first.</param>
/// <param name="Layout">The choices to remember. They list every heading, because a file is recognised by them.</param>
public sealed record FileGrid(
    IReadOnlyList<SheetGrid> Sheets,
    IReadOnlyList<ColumnRole> Figures,
    IReadOnlyList<ColumnChoice> Layout
)
{
    private const int MostSheets = 8;

    /// <summary>Whether the file has a table to read, and nothing in such a table is left unknown.</summary>
    public bool IsUnderstood =>
        Sheets.Where(sheet => sheet.IsRead).SelectMany(sheet => sheet.Rows).ToList() is [_, ..] rows
        && rows.SelectMany(row => row.Cells).All(cell => cell.Use != CellUse.Unknown);

    public static FileGrid OfRegister(SheetFile file)
    {
        var sheets = file.ReadSheets(RegisterColumns.Vocabulary, []).Value ?? [];
        var tables = RegisterTables
            .In(file, sheets)
            .ConvertAll(found => new TableAsRead(
                found.Table,
                RegisterTables.HoldsSizes(found.Table),
                [],
                file.Choices
            ));
        return Of(file, sheets, tables, RegisterMeanings.Of(sheets, tables));
    }

    public static FileGrid OfMeasurements(SheetFile file, Verification verification, string? partNumber)
    {
        var columns = MeasurementColumns.Of(verification);
        var sheets = new MeasurementReader(file, verification, new(partNumber)).Sheets().Value ?? [];
        var tables = file.TablesOf(sheets, columns.Vocabulary)
            .ConvertAll(table => new TableAsRead(
                table,
                SampleRows.HoldsFigures(table, columns),
                new SampleRows(table, columns).Rows,
                file.Choices
            ));
        return Of(file, sheets, tables, MeasurementMeanings.Of(verification));
    }

    private static FileGrid Of(SheetFile file, List<Sheet> sheets, List<TableAsRead> tables, MeaningList meanings)
    {
        var bySheet = tables.ToLookup(one => one.Table.Sheet.Name);
        var shown = sheets
            .Where(sheet => sheet.Rows.Count > 0)
            .OrderByDescending(sheet => bySheet[sheet.Name].Any(one => one.IsRead))
            .Take(MostSheets)
            .Select(sheet => new GridBuilder(sheet, [.. bySheet[sheet.Name]], meanings))
            .ToList();
        var lines = shown.SelectMany(sheet => sheet.Tables).Where(table => table.IsRead).ToList();
        return new([.. shown.Select(sheet => sheet.Build())], meanings.Figures, LayoutOf(file, lines));
    }

    private static List<ColumnChoice> LayoutOf(SheetFile file, List<TableLines> tables)
    {
        // A sheet without headings has nothing by which the next file of its layout could be recognised.
        if (tables.Exists(table => table.Header.IsMissing))
        {
            return [];
        }

        var said = tables.SelectMany(table => table.Choices).Distinct().ToList();
        var header = file.Choices.Where(choice => choice.Header is not null).ToList();

        // A position means something only under the very same row of headings.
        if (said.Exists(choice => choice.Position is not null) && header.TrueForAll(choice => !choice.IsOfHeaderRow))
        {
            header.AddRange(tables[0].HeaderRow);
        }

        var headings = tables.SelectMany(table => table.Headings).Except(said.Select(choice => choice.Heading));
        return [.. said, .. headings.Select(heading => new ColumnChoice(heading)), .. header];
    }
}

/// <summary>A table of a sheet, as its reader has understood it.</summary>
/// <param name="IsRead">Whether it holds any size.</param>
/// <param name="Labelled">In a measurement sheet, its rows with what their labels say.</param>
/// <param name="Said">The users' choices. A reader may have added some of its own.</param>
internal sealed record TableAsRead(
    SheetTable Table,
    bool IsRead,
    IReadOnlyList<LabelledRow> Labelled,
    IReadOnlyList<ColumnChoice> Said
);
