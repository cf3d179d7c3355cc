using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace SpringQms.Documents.Sheets;

/// <summary>Reads XLSX and XLS. A formula counts as the value that was saved with it.</summary>
internal sealed class ExcelWorkbook(IExcelDataReader reader, WorkbookBuilder builder)
{
    private readonly ShownNumbers numbers = new();

    static ExcelWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static void Read(byte[] file, ZipArchive? archive, WorkbookBuilder builder, List<Text> notes)
    {
        using var reader = ExcelReaderFactory.CreateReader(
            new MemoryStream(file),
            new() { FallbackEncoding = Encoding.GetEncoding(1251) }
        );
        var marks = archive is null ? null : new XlsxMarks(archive);
        if (marks is null && XlsFonts.AreMarked(file))
        {
            notes.Add(
                Translate(
                    "the workbook has superscript, subscript or struck-out text, which cannot be told from "
                        + "plain text in XLS; save it as XLSX"
                )
            );
        }

        var hasComments = marks is null && XlsComments.AreIn(file);
        var workbook = new ExcelWorkbook(reader, builder);
        do
        {
            var isHidden = reader.VisibleState is not (null or "visible");
            if (!isHidden)
            {
                workbook.ReadSheet(marks?.Of(reader.Name) ?? new([], [], []));
                marks?.AddComments(reader.Name, builder);
            }

            if (hasComments)
            {
                builder.NoteUnreadComments();
            }

            builder.EndSheet(reader.Name, isHidden);
        } while (reader.NextResult());
    }

    private void ReadSheet(SheetMarks marks)
    {
        if (reader.FieldCount > SheetLimits.MaxColumns)
        {
            throw new SheetRefusedException(SheetLimits.TooManyColumns);
        }

        foreach (
            var column in Enumerable.Range(0, reader.FieldCount).Where(column => reader.GetColumnWidth(column) == 0)
        )
        {
            builder.HideColumns(column, count: 1);
        }

        marks.HiddenColumns.ForEach(range => builder.HideColumns(range.First, range.Count));
        var merges = (reader.MergeCells ?? []).ToLookup(range => (range.FromRow + 1, range.FromColumn));
        for (var row = 1; reader.Read(); row++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                var cell = Marked(CellAt(row, column), marks.Cells.GetValueOrDefault((row, column)));
                var merge = merges[(row, column)].FirstOrDefault();
                var width = (merge?.ToColumn - column ?? 0) + 1;
                builder.Add(cell with { Width = width }, height: (merge?.ToRow - merge?.FromRow ?? 0) + 1);
            }

            builder.EndRow(row, isHidden: reader.RowHeight == 0 || marks.HiddenRows.Contains(row));
        }
    }

    private Cell Marked(Cell cell, CellMark? mark)
    {
        if (mark is { HasStruck: true } && cell.Text.Length > 0)
        {
            builder.NoteStruck(cell.Row, cell.Column);
        }

        return mark switch
        {
            null => cell,
            { Text: { } text } => cell with { Text = text, Kind = CellKind.Text },
            _ => Cell.Unsaved(cell.Row, cell.Column),
        };
    }

    private Cell CellAt(int row, int column) =>
        reader.GetValue(column) switch
        {
            null when reader.GetCellError(column) is { } error => new(row, column, $"#{error}", CellKind.Error),
            null => new(row, column, ""),
            double number => NumberAt(row, column, number),
            int number => NumberAt(row, column, number),
            DateTime date => new(row, column, Spell(date), CellKind.Date),
            TimeSpan time => new(row, column, time.ToString(), CellKind.Date),
            var other => new(row, column, Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim()),
        };

    private static string Spell(DateTime date) =>
        date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private Cell NumberAt(int row, int column, double number) =>
        builder.Number(row, column, numbers.Of(number, reader.GetNumberFormatString(column)), number);
}
