using System.IO.Compression;
using ExcelDataReader.Exceptions;
using SpringQms.Documents.Drawings;

namespace SpringQms.Documents.Sheets;

/// <summary>Tells a workbook's format by its content, and turns any damage to it into a refusal.</summary>
internal static class Workbook
{
    private const int ProbedSigns = 4096;

    public static bool IsOne(byte[] file) => IsZip(file) || file is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Whether it is the HTML or the XML that programs save under the name of a workbook.</summary>
    public static bool IsMarkup(string text) =>
        text.AsSpan().TrimStart() is ['<', ..]
        && (IsSpreadsheetXml(text) || text.Contains("<table", StringComparison.OrdinalIgnoreCase));

    public static Result<List<Sheet>> Read(byte[] file, List<Text> notes) => Guarded(notes, builder =>
        {
            using var archive = IsZip(file) ? new ZipArchive(new MemoryStream(file)) : null;

            // The stated sizes can be trusted: .NET never unpacks an entry beyond its own.
            if (archive?.Entries.Sum(entry => (double)entry.Length) > SheetLimits.MaxUnpackedMegabytes << 20)
            {
                throw new SheetRefusedException(SheetLimits.UnpacksTooLarge);
            }

            if (archive?.GetEntry("content.xml") is { } content)
            {
                OpenDocument.Read(content, builder);
            }
            else
            {
                ExcelWorkbook.Read(file, archive, builder, notes);
            }
        });

    public static Result<List<Sheet>> ReadMarkup(string text, List<Text> notes) => Guarded(notes, builder =>
        {
            if (IsSpreadsheetXml(text))
            {
                SpreadsheetXml.Read(text, builder);
            }
            else
            {
                HtmlTables.Read(text, builder);
            }
        });

    private static bool IsZip(byte[] file) => file is [(byte)'P', (byte)'K', 3, 4, ..];

    private static bool IsSpreadsheetXml(string text) =>
        text.AsSpan(0, Math.Min(text.Length, ProbedSigns))
            .Contains("urn:schemas-microsoft-com:office:spreadsheet", StringComparison.Ordinal)
        && text.Contains("Workbook", StringComparison.Ordinal)
        && !text.AsSpan().TrimStart().StartsWith("<html", StringComparison.OrdinalIgnoreCase);

    private static Result<List<Sheet>> Guarded(List<Text> notes, Action<WorkbookBuilder> read)
    {
        try
        {
            var builder = new WorkbookBuilder(notes);
            read(builder);
            return builder.Sheets();
        }
        catch (SheetRefusedException refused)
        {
            return refused.Fault;
        }
        catch (InvalidPasswordException)
        {
            return JsonFile.Unreadable(Translate("the workbook has a password; save it without one"));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The libraries answer a damaged file with exceptions of many types.
            return JsonFile.Unreadable(Translate("the file is damaged, or is not an XLSX, XLS or ODS workbook"));
        }
    }
}
