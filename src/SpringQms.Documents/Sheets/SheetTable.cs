using SpringQms.Calculations;
using SpringQms.Calculations.Input;

namespace SpringQms.Documents.Sheets;

/// <summary>A column that is understood, with its heading as written.</summary>
internal sealed record Column(int Index, string Title, Heading Heading);

/// <summary>The understood columns of a sheet, and the rows below their header.</summary>
internal sealed class SheetTable
{
    private static readonly HashSet<string> SummaryWords = Synonyms.KeysOf("summary");

    private readonly SheetRow header;

    private SheetTable(Sheet sheet, SheetRow header, List<Column> columns, List<SheetRow> rows)
    {
        Sheet = sheet;
        this.header = header;
        Columns = columns;
        Rows = rows;
        ByKey = columns
            .SelectMany(column => column.Heading.Keys.Select(key => (key, column)))
            .ToLookup(one => one.key, one => one.column);
    }

    public Sheet Sheet { get; }

    public IReadOnlyList<Column> Columns { get; }

    public ILookup<string, Column> ByKey { get; }

    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>The header is the first of the rows with the most known headings. Null if the sheet has none.</summary>
    public static SheetTable? Find(Sheet sheet, Vocabulary vocabulary, List<Text> notes, FaultList faults)
    {
        var best = BestRow(sheet, vocabulary);
        if (vocabulary.MayRunDown && sheet.Rows.Count <= SheetLimits.MaxColumns)
        {
            var turned = sheet.Turn();
            var down = BestRow(turned, vocabulary);
            if (down.Known > best.Known)
            {
                sheet = turned;
                best = down;
            }
        }

        if (best.Known == 0)
        {
            return null;
        }

        var header = sheet.Rows[best.Index];
        var below = sheet
            .Rows.Skip(best.Index + 1)
            .Where(row => !Repeats(row, header) && !NumbersColumns(row, header))
            .ToList();
        if (below is [var second, ..] && Join(header, second, vocabulary) is { } joined)
        {
            header = joined;
            below = below.FindAll(row => !Repeats(row, second));
        }

        var table = new SheetTable(sheet, header, ReadColumns(sheet, header, vocabulary, faults), below);
        notes.AddRange(table.UnreadColumns());
        return table;
    }

    public static bool IsSummary(Cell label) =>
        label.Text.Length < 100 && Spelling.Words(label.Text) is [var first, ..] && SummaryWords.Contains(first);

    public Column? ColumnOf(string key) => ByKey[key].FirstOrDefault(column => column.Heading.Role == Role.Value);

    public Cell? CellOf(SheetRow row, string key) => ColumnOf(key) is { } column ? row.At(column.Index) : null;

    public Text PlaceOf(SheetRow row, Column column) => Sheet.CellAt(row.Number, column.Index).Quoting(column.Title);

    public Text PassOver(SheetRow row) =>
        Sheet.RowAt(row.Number).Quoting(row.Cells[0].Text).Says(Translate("a summary or a remark, which is not read"));

    /// <summary>The fault of a row whose decimal commas have parted its numbers.</summary>
    public Fault? Overflow(SheetRow row)
    {
        if (row.Width <= header.Width)
        {
            return null;
        }

        return new(
            InputCodes.Unreadable,
            null,
            Sheet
                .RowAt(row.Number)
                .Says(
                    Translate(
                        "it has more cells than the header; where commas part the cells, "
                            + "a number with a decimal comma needs quotation marks"
                    )
                )
        );
    }

    private static (int Index, int Known) BestRow(Sheet sheet, Vocabulary vocabulary) =>
        sheet
            .Rows.Take(SheetLimits.MaxTitleRows + 1)
            .Select((row, index) => (Index: index, Known: vocabulary.CountKnown(row)))
            .DefaultIfEmpty()
            .MaxBy(row => row.Known);

    private static bool Repeats(SheetRow row, SheetRow header) =>
        row.Cells.Select(cell => cell.Text).SequenceEqual(header.Cells.Select(cell => cell.Text));

    // Printed forms number their columns 1, 2, 3 under the header. A few such cells could be measurements.
    private static bool NumbersColumns(SheetRow row, SheetRow header) =>
        row.Cells.Length >= Math.Max(4, header.Cells.Length)
        && row.Cells.Index().All(cell => cell.Item.Text == $"{cell.Index + 1}");

    // A second row of the header holds units, or the columns under one merged heading. Null if the row is data.
    private static SheetRow? Join(SheetRow header, SheetRow second, Vocabulary vocabulary)
    {
        if (second.Cells.Any(cell => char.IsAsciiDigit(cell.Text[0])))
        {
            return null;
        }

        var additions = second.Cells.Where(cell =>
            !cell.IsPlaceholder
            && cell.Text != header.At(cell.Column)?.Text
            && vocabulary.Read(cell.Text) is not { Keys: ["units"] }
        );
        var joined = additions
            .Select(cell =>
            {
                var above = header.Cells.LastOrDefault(upper => upper.Column <= cell.Column).Text;
                var isGroup = above is null || header.At(cell.Column) is null || vocabulary.Read(above) is null;
                string[] ways = [$"{above} {cell.Text}", $"{cell.Text} {above}", isGroup ? cell.Text : ""];
                var known = Array.Find(ways, way => vocabulary.Read(way) is not null);
                return (Cell: cell with { Row = header.Number, Text = known ?? ways[0] }, IsKnown: known is not null);
            })
            .ToList();
        if (joined.Count(one => one.IsKnown) * 2 > joined.Count)
        {
            return header with
            {
                Cells =
                [
                    .. joined
                        .Select(one => one.Cell)
                        .UnionBy(header.Cells, cell => cell.Column)
                        .OrderBy(cell => cell.Column),
                ],
            };
        }

        return null;
    }

    private static List<Column> ReadColumns(Sheet sheet, SheetRow header, Vocabulary vocabulary, FaultList faults)
    {
        var columns = new List<Column>();
        foreach (var cell in header.Cells)
        {
            var heading = vocabulary.Read(cell.Text);
            var place = sheet.CellAt(cell.Row, cell.Column).Quoting(cell.Text);
            if (heading?.Ambiguity is { } ambiguity)
            {
                faults.Add(new(InputCodes.Ambiguous, null, place.Says(ambiguity)));
                continue;
            }

            if (heading is { Keys: [] })
            {
                heading =
                    columns is [.., var left] && left.Index == cell.Column - 1
                        ? heading with
                        {
                            Keys = left.Heading.Keys,
                        }
                        : null;
            }

            if (heading is null)
            {
                continue;
            }

            var ofSameRole = columns.Where(other => other.Heading.Role == heading.Role);
            if (ofSameRole.FirstOrDefault(other => other.Heading.Keys.SequenceEqual(heading.Keys)) is { } twin)
            {
                var other = sheet.ColumnAt(twin.Index);
                faults.Add(new(InputCodes.Duplicate, null, place.Says(Translate($"{other} holds the same"))));
            }

            columns.Add(new(cell.Column, cell.Text, heading));
        }

        return columns;
    }

    private IEnumerable<Text> UnreadColumns() =>
        Rows.Prepend(header)
            .SelectMany(row => row.Cells)
            .Select(cell => cell.Column)
            .Except(Columns.Select(column => column.Index))
            .Order()
            .Select(index =>
                header.At(index) is { } title
                    ? Sheet.ColumnAt(index).Quoting(title.Text).Says(Translate("not understood, and not read"))
                    : Sheet.ColumnAt(index).Says(Translate("it has no heading and is not read"))
            );
}
