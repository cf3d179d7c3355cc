using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>A header of a tester's file with the rows of figures under it.</summary>
/// <param name="Above">The rows of words between the figures before it and these.</param>
internal sealed record CurveBlock(Sheet Sheet, List<SheetRow> Above, CurveHeader Header, List<SheetRow> Rows)
{
    // Reading a heading is slow, and no tester writes this many.
    private const int MostHeadingCells = 30_000;

    /// <summary>A row such as "Specimen 2" begins a block of its own under the header before it.</summary>
    /// <param name="notes">Gets the rows of words below the last figures.</param>
    public static List<CurveBlock> Find(List<Sheet> sheets, HeadingReader reader, List<Text> notes)
    {
        var blocks = new List<CurveBlock>();
        var headingCells = 0;
        foreach (var sheet in sheets)
        {
            CurveBlock? block = null;
            var between = new List<SheetRow>();
            for (var at = 0; at < sheet.Rows.Count; at++)
            {
                var row = sheet.Rows[at];
                if (block?.IsPoint(row) == true)
                {
                    if (between.Exists(CurveNames.NamesCurve))
                    {
                        blocks.Add(block = new(sheet, between, block.Header, []));
                    }
                    else
                    {
                        // They stand among the points, so the reader of the figures refuses them.
                        block.Rows.AddRange(between);
                    }

                    block.Rows.Add(row);
                    between = between is [] ? between : [];
                }
                else if (HeaderAt(sheet, at) is { } header)
                {
                    blocks.Add(block = new(sheet, between, header, []));
                    at += header.HasUnitsRow ? 1 : 0;
                    between = [];
                }
                else
                {
                    between.Add(row);
                }
            }

            notes.AddRange(block is null ? Unread(sheet) : between.Take(SheetLimits.MaxTitleRows).Select(PassOver));

            Text PassOver(SheetRow row) =>
                sheet
                    .RowAt(row.Number)
                    .Quoting(row.Cells[0].Text)
                    .Says(Translate("not read, because it is not a point of the curve"));
        }

        return blocks.FindAll(block => block.Rows is not []);

        CurveHeader? HeaderAt(Sheet sheet, int at)
        {
            var row = sheet.Rows[at];
            if (row.Cells.Length < 2 || headingCells > MostHeadingCells || row.Cells.Any(cell => cell.IsNumber))
            {
                return null;
            }

            headingCells += row.Cells.Length;
            return CurveHeader.Read(row, at + 1 < sheet.Rows.Count ? sheet.Rows[at + 1] : null, reader);
        }
    }

    public Text PlaceOf(SheetRow row, CurveColumn column) =>
        Sheet.CellAt(row.Number, column.Index).Quoting(column.Cell.Text);

    private static IEnumerable<Text> Unread(Sheet sheet) =>
        sheet.Name is null || sheet.Rows is []
            ? []
            :
            [
                Translate("sheet")
                    .Quoting(sheet.Name)
                    .Says(Translate("not read, because none of its headings is recognised")),
            ];

    // A summary such as "Max" has figures too, but its label stands where the points have figures or nothing.
    private bool IsPoint(SheetRow row)
    {
        var isLabel = !CurveFigures.MayBeFigure(row.Cells[0].Text);
        if (isLabel && (SheetTable.IsSummary(row.Cells[0]) || IsNameOfCurve(row)))
        {
            return false;
        }

        return Header.Columns.Any(column =>
            CurveHeader.IsOfCurve(column) && row.At(column.Index) is { } cell && CurveFigures.MayBeFigure(cell.Text)
        );
    }

    private bool IsNameOfCurve(SheetRow row) =>
        Header.Columns.Any(column => column.Index == row.Cells[0].Column && column.Key != CurveHeader.Specimen)
        && row.Cells.Length <= 2
        && CurveNames.NamesCurve(row);
}
