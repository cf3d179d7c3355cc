using SpringQms.Documents.Sheets;
using SpringQms.Quality.FirstDay;

namespace SpringQms.Documents.FirstDay;

/// <summary>A row of a file, with what it asks for or the faults of its cells.</summary>
internal sealed record ReadRow(RowCells Cells, Result<FirstDayRow> Row);

/// <summary>A file with one first-day list on each sheet. The notes say what was not read.</summary>
internal sealed record FirstDayFile(IReadOnlyList<ReadRow> Rows, IReadOnlyList<Text> Notes)
{
    /// <summary>With fewer known headings, a sheet is not taken for a list that lacks some columns.</summary>
    private const int TellingColumns = 2;

    private static readonly Vocabulary AnyHeading = new(ListSheet.All.SelectMany(list => list.Headings));

    /// <summary>It is refused only for a fault of the whole file or of a header.</summary>
    /// <param name="only">The list that the file holds; null to tell each sheet by its name or headings.</param>
    public static Result<FirstDayFile> Read(SheetFile file, FirstDayList? only)
    {
        var notes = new List<Text>();
        var lists = ListSheet.All.Where(list => only is null || list.List == only).ToList();
        return file.ReadSheets(AnyHeading, notes)
            .Then(sheets => TablesOf(file, sheets, lists, notes))
            .Then(tables => Read(tables, notes));
    }

    private static Result<List<ListTable>> TablesOf(
        SheetFile file,
        List<Sheet> sheets,
        List<ListSheet> lists,
        List<Text> notes
    )
    {
        var faults = new FaultList();
        var tables = new List<ListTable>();
        var incomplete = new List<Text>();
        foreach (var sheet in sheets.Where(sheet => sheet.Rows.Count > 0))
        {
            var named = ListSheet.All.FirstOrDefault(list => list.IsCalled(sheet.Name));
            var readings = lists.ConvertAll(list => new ListTable(list, file.TablesOf([sheet], list.Vocabulary)[0]));
            var best = Likeliest(readings.FindAll(reading => named is null || reading.List == named));
            if (best is [{ Missing: [] } one, var other, ..])
            {
                var cause = Translate(
                    $"the headings fit both the list \"{one.List.Name}\" and the list "
                        + $"\"{other.List.Name}\"; choose which list this is"
                );
                faults.Add(one.Place.Fault(InputCodes.Ambiguous, cause));
            }
            else if (best is [var table] && (table.Missing is [] || named is not null))
            {
                faults.AddRange(table.Faults);
                tables.Add(table);
            }
            else if (best is [{ KnownColumns: >= TellingColumns } nearest, ..])
            {
                incomplete.Add(nearest.Lack);
                notes.Add(Translate($"{nearest.Lack}. These rows are not read."));
            }
            else
            {
                notes.Add(readings[0].Place.Says(Translate("not read, because none of its headings is recognised")));
            }
        }

        if (tables is [] && faults.Count == 0)
        {
            var unknown = Translate(
                "the file has no row of recognised column headings; download the template and use its headings"
            );
            faults.AddRange(
                incomplete.DefaultIfEmpty(unknown).Select(cause => new Fault(InputCodes.Unreadable, null, cause))
            );
        }

        return faults.Count > 0 ? faults : tables;
    }

    /// <summary>The lists whose required columns the sheet has, and of those the ones that know most of it.</summary>
    private static List<ListTable> Likeliest(List<ListTable> readings) =>
        [.. readings.GroupBy(one => (one.Missing is [], one.KnownColumns)).MaxBy(alike => alike.Key)?.ToList() ?? []];

    private static Result<FirstDayFile> Read(List<ListTable> tables, List<Text> notes)
    {
        var count = tables.Sum(table => table.Table.Rows.Count);
        if (count is 0 or > EnterRows.MostRows)
        {
            return count == 0
                ? new Fault(InputCodes.Required, null, Translate("the table has no rows"))
                : new Fault(
                    InputCodes.OutOfRange,
                    null,
                    Translate($"the file has more than {EnterRows.MostRows} rows; split it into several files")
                );
        }

        var isTotal = tables.SelectMany(table => table.Rows).ToLookup(cells => cells.IsTotal);
        notes.AddRange(tables.SelectMany(table => table.Notes));
        notes.AddRange(isTotal[true].Select(cells => cells.Place.Says(Translate("not read, because it is a total"))));
        var rows = isTotal[false].Select(Read).ToList();
        var alike = rows.Where(read => read.Cells.Subject is not null).ToLookup(read => read.Row.Identity);
        return new FirstDayFile(rows.ConvertAll(read => Checked(read.Cells, read.Row)), notes);

        ReadRow Checked(RowCells cells, FirstDayRow row)
        {
            if (alike[row.Identity].Select(twin => twin.Cells).FirstOrDefault(twin => twin != cells) is { } other)
            {
                var key = cells.List.List.Columns[0].Key;
                cells.Refuse(
                    key,
                    InputCodes.Duplicate,
                    Translate($"{other.Place} holds the same data; keep only one of the two")
                );
            }

            return new(cells, cells.Faults is [] ? row : new Result<FirstDayRow>(cells.Faults));
        }
    }

    private static (RowCells Cells, FirstDayRow Row) Read(RowCells cells)
    {
        var list = cells.List.List;
        cells.Require(list.Columns.Where(column => column.IsRequired).Select(column => column.Key));
        return (cells, list.Read(cells));
    }
}
