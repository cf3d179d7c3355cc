using System.Buffers;
using System.Text;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Exports;

/// <summary>
/// CSV as Russian Excel opens it on a double click: UTF-8 with its mark, semicolons and decimal commas.
/// </summary>
internal static class CsvWriter
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(";,\t\"\r\n");

    public static byte[] Write(OutputTable table)
    {
        using var file = new MemoryStream();
        using (
            var writer = new StreamWriter(file, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true))
            {
                NewLine = "\r\n",
            }
        )
        {
            writer.WriteLine(string.Join(';', table.Header.Select(Quote)));
            foreach (var row in table.Rows)
            {
                writer.WriteLine(string.Join(';', row.Select(Written)));
            }
        }

        return file.ToArray();
    }

    private static string Written(OutputCell cell) =>
        cell.Number is { } number ? Figures.Exact(number).Ru : Quote(cell.Text ?? "");

    // Commas and tabs are quoted too. An Excel that splits cells at them could otherwise find a formula in a name.
    private static string Quote(string text) =>
        text.AsSpan().ContainsAny(Separators)
            ? $"\"{DelimitedText.Guard(text).Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : DelimitedText.Guard(text);
}
