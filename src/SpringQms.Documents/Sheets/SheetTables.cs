namespace SpringQms.Documents.Sheets;

/// <summary>Finds the tables of a measurement sheet, which may stand under each other or side by side.</summary>
internal sealed class SheetTables(Sheet sheet, HeadingReader reader)
{
    private const int MostTables = 200;

    private readonly HeadingRows words = new(reader);

    public static IEnumerable<SheetTable> Of(Sheet sheet, HeadingReader reader) =>
        reader.Vocabulary.IsOfMeasurements && !sheet.IsOfMachine
            ? new SheetTables(sheet, reader).Find()
            : [TableDirection.TableOf(sheet, reader, [])];

    private List<SheetTable> Find()
    {
        var tables = new List<SheetTable>();
        foreach (var rows in UnderEachOther())
        {
            var earlier = tables is [] ? [] : tables[0].Titles;
            var whole = TableDirection.TableOf(
                sheet with
                {
                    Rows = rows,
                    Unseen = tables is [] ? sheet.Unseen : [],
                },
                reader,
                earlier
            );
            var blocks = SideBySide(whole, rows);
            tables.AddRange(
                blocks is []
                    ? [whole]
                    : blocks.Select(
                        (block, index) =>
                            TableDirection.TableOf(
                                sheet with
                                {
                                    Rows = block,
                                    Unseen = index == 0 ? whole.Sheet.Unseen : [],
                                },
                                reader,
                                [.. earlier, .. whole.Titles]
                            )
                    )
            );
        }

        return tables;
    }

    /// <summary>A new table begins after the last figures that stand above a new row of headings.</summary>
    private List<List<SheetRow>> UnderEachOther()
    {
        var rows = sheet.Rows.ToList();
        List<int> starts = [0];
        SheetRow? heading = null;
        int? lastFigures = null;
        foreach (var (index, row) in rows.Index().TakeWhile(_ => starts.Count < MostTables))
        {
            var isAcross = words.NamesCharacteristics(row);
            if (!isAcross && !HeadsColumnsOfSamples(row))
            {
                var above = lastFigures == index - 1 ? rows[index - 1] : null;
                lastFigures = heading is not null && HoldsFigures(row, above) ? index : lastFigures;
            }
            else if (lastFigures is null)
            {
                heading ??= row;
            }
            else if (!isAcross || !Repeats(row, rows, starts[^1]))
            {
                starts.Add(lastFigures.Value + 1);
                (heading, lastFigures) = (row, null);
            }
        }

        return [.. starts.Zip([.. starts.Skip(1), rows.Count], (start, end) => rows[start..end])];
    }

    // A header that is printed on every page goes on with the same table, and keeps its units and limits.
    private static bool Repeats(SheetRow row, List<SheetRow> rows, int start) =>
        rows.Skip(start)
            .Take(SheetLimits.MaxTitleRows)
            .Any(earlier => earlier.Number < row.Number && SheetTable.Repeats(row, earlier));

    private bool HeadsColumnsOfSamples(SheetRow row) =>
        row.Cells.Any(cell => !cell.IsNumber && Synonyms.Has("corner", cell.Text)) && words.CountLabels(row) > 1;

    /// <param name="above">The row above, if that holds figures.</param>
    private bool HoldsFigures(SheetRow row, SheetRow? above) =>
        row.Cells.Length > 1
        && (
            row.Cells[0].IsNumber
            || row.Cells.Count(cell => cell.IsNumber) > 1
            || row.Cells.Any(cell => cell.IsFraction)
            || (above?.Number == row.Number - 1 && above.Cells.Length == row.Cells.Length)
            || row.Cells.Any(cell => words.CharacteristicIn(cell) is not null)
        );

    /// <summary>A block begins wherever the heading of the labels is repeated. There are none if it is not.</summary>
    private List<List<SheetRow>> SideBySide(SheetTable table, List<SheetRow> rows)
    {
        var headings = table.Headings;
        var first = headings.FindIndex(heading => heading.IsLabel);
        var repeats = headings.Index().Where(one => first >= 0 && one.Item.Title == headings[first].Title);
        var places = repeats.Select(one => one.Index).ToList();
        if (places.Count < 2 || places[1] == first + 1)
        {
            return [];
        }

        // A heading that is written once, as the lot's may be, holds for every block.
        var shared = headings
            .GroupBy(heading => heading.Title)
            .Where(same => !table.Sheet.IsTurned && same.ToList() is [{ Title: not "", NamesCharacteristic: false }])
            .Select(same => same.First().Column)
            .ToHashSet();
        var lead = headings.Take(first).Count(heading => heading.Title != "" && !shared.Contains(heading.Column));
        List<int> starts = [0, .. places.Skip(1).Select(place => headings[place - lead].Column), int.MaxValue];
        var lastTitle = table.Titles is [] ? 0 : table.Titles[^1].Number;
        return [.. starts.Zip(starts.Skip(1), Block).Where(block => block is not [])];

        List<SheetRow> Block(int start, int end) =>
            [
                .. from row in rows
                let own = row.Cells.Where(cell => cell.Column >= start && cell.Column < end).ToArray()
                let cells = row.Number <= lastTitle
                    ? own is []
                        ? row.Cells
                        : own
                    : [.. row.Cells.Where(cell => own.Contains(cell) || shared.Contains(cell.Column))]
                where cells is not []
                select row with
                {
                    Cells = cells,
                },
            ];
    }
}
