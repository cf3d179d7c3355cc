using System.Globalization;
using System.Reflection;

namespace SpringQms.Calculations;

/// <summary>A table of a standard or of names, embedded as tab-separated text. Lines that begin with // name its origin and columns.</summary>
internal static class Table
{
    public static T[] Read<T>(string name, Func<string[], T> row, Assembly? holder = null)
    {
        using var reader = new StreamReader((holder ?? typeof(Table).Assembly).GetManifestResourceStream(name)!);
        return [.. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal))
            .Select(line => row(line.Split('\t')))];
    }

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>A dash is a cell that the source lacks.</summary>
    public static double? Optional(string cell) => cell == "-" ? null : Number(cell);
}
