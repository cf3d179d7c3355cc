using System.Globalization;
using System.Reflection;

namespace SpringQms.Calculations;

/// <summary>
/// A table of a standard or of names, embedded as tab-separated text. Lines that begin with // name its origin and
/// columns.
/// </summary>
internal static class Table
{
    public static T[] Read<T>(string name, Func<string[], T> row, Assembly? holder = null)
    {
        using var reader = new StreamReader((holder ?? typeof(Table).Assembly).GetManifestResourceStream(name)!);
        return
        [
            .. reader
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Where(line => !line.StartsWith("//", StringComparison.Ordinal))
                .Select(line => row(line.Split('\t'))),
        ];
    }

    /// <summary>A table of keys and English names. The key is the context of the name's translation.</summary>
    public static Dictionary<string, Text> ReadNames(string name, Translations catalogue, Assembly? holder = null)
    {
        var rows = Read(name, cells => (Key: cells[0], English: cells[1]), holder);
        return rows.ToDictionary(row => row.Key, row => catalogue.Find(row.English, context: row.Key));
    }

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>A dash is a cell that the source lacks.</summary>
    public static double? Optional(string cell) => cell == "-" ? null : Number(cell);
}
