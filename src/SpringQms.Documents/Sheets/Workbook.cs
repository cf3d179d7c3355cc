using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Notation;
using SpringQms.Documents.Drawings;

namespace SpringQms.Documents.Sheets;

/// <summary>Reads the visible sheets of XLSX and XLS. A formula counts as the value that was saved with it.</summary>
internal static class Workbook
{
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsOne(byte[] file) => IsZip(file) || file is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Result<List<Sheet>> Read(byte[] file)
    {
        try
        {
            return IsZip(file) && UnpackedBytes(file) > SheetLimits.MaxUnpackedMegabytes << 20
                ? SheetLimits.UnpacksTooLarge
                : ReadSheets(file);
        }
        catch (InvalidPasswordException)
        {
            return JsonFile.Unreadable(Translate("the workbook has a password; save it without one"));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library answers a damaged file with exceptions of many types.
            return JsonFile.Unreadable(Translate("the file is damaged, or is not an XLSX or XLS workbook"));
        }
    }

    private static bool IsZip(byte[] file) => file is [(byte)'P', (byte)'K', 3, 4, ..];

    // The stated sizes can be trusted: .NET never unpacks an entry beyond its own.
    private static double UnpackedBytes(byte[] file)
    {
        using var archive = new ZipArchive(new MemoryStream(file));
        return archive.Entries.Sum(entry => (double)entry.Length);
    }

    private static Result<List<Sheet>> ReadSheets(byte[] file)
    {
        using var reader = ExcelReaderFactory.CreateReader(
            new MemoryStream(file),
            new() { FallbackEncoding = Encoding.GetEncoding(1251) }
        );
        var sheets = new List<Sheet>();
        var room = SheetLimits.MaxFilledRows;
        do
        {
            if (reader.VisibleState is not (null or "visible"))
            {
                continue;
            }

            if (reader.FieldCount > SheetLimits.MaxColumns)
            {
                return SheetLimits.TooManyColumns;
            }

            var rows = Rows(reader).Take(room + 1).ToList();
            room -= rows.Count;
            if (room < 0)
            {
                return SheetLimits.TooManyRows;
            }

            if (rows is not [])
            {
                sheets.Add(new(reader.Name, rows));
            }
        } while (reader.NextResult());

        return sheets is [var only] ? [only with { Name = null }] : sheets;
    }

    // A cell that is merged downwards counts in each of its rows that has something else in it.
    private static IEnumerable<SheetRow> Rows(IExcelDataReader reader)
    {
        var merges = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow + 1);
        var carried = new Dictionary<int, (Cell Cell, int LastRow)>();
        for (var row = 1; reader.Read(); row++)
        {
            var own = Enumerable
                .Range(0, reader.FieldCount)
                .Select(column => CellAt(reader, row, column))
                .Where(cell => cell.Text.Length > 0)
                .ToArray();
            if (own is [])
            {
                continue;
            }

            var above = carried
                .Values.Where(merged => merged.LastRow >= row)
                .Select(merged => merged.Cell with { Row = row });
            yield return new(
                row,
                carried.Count == 0 ? own : [.. above.UnionBy(own, cell => cell.Column).OrderBy(cell => cell.Column)]
            );
            foreach (
                var (cell, range) in own.Join(
                    merges[row],
                    cell => cell.Column,
                    range => range.FromColumn,
                    (cell, range) => (cell, range)
                )
            )
            {
                carried[cell.Column] = (cell, range.ToRow + 1);
            }
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int row, int column) =>
        reader.GetValue(column) switch
        {
            null when reader.GetCellError(column) is { } error => new(row, column, $"#{error}", CellKind.Error),
            null => new(row, column, ""),
            double number => new(
                row,
                column,
                Shown(number, reader.GetNumberFormatString(column) ?? ""),
                CellKind.Number
            ),
            int number => new(row, column, Shown(number, reader.GetNumberFormatString(column) ?? ""), CellKind.Number),
            DateTime date => new(row, column, date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), CellKind.Date),
            TimeSpan time => new(row, column, time.ToString(), CellKind.Date),
            var other => new(row, column, Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim()),
        };

    // Only two formats change what a number says: per cent, and the leading zeros of a part's number.
    private static string Shown(double number, string format)
    {
        if (format.EndsWith("0%", StringComparison.Ordinal))
        {
            return $"{Figures.Exact(number * 100).En}%";
        }

        return Figures
            .Exact(number)
            .En.PadLeft(number >= 0 && format.Length < 20 && format.All(sign => sign == '0') ? format.Length : 0, '0');
    }
}
