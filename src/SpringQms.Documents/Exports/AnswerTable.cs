using System.Text.Json;

namespace SpringQms.Documents.Exports;

/// <summary>A part of a query's answer, laid out flat. A column is headed by the path of its field.</summary>
public sealed class AnswerTable
{
    private readonly List<ILookup<string, JsonElement>> records;

    private AnswerTable(string path, IEnumerable<IEnumerable<(string Path, JsonElement Value)>> rows)
    {
        Path = path;
        records = [.. rows.Select(row => row.ToLookup(one => one.Path, one => one.Value))];
        var paths = records.SelectMany(record => record.Select(cell => cell.Key)).Distinct().ToList();

        // A record that is null in some rows needs no column beside those of its fields.
        Header = [.. paths.Where(own => !paths.Exists(other => other.StartsWith($"{own}.", StringComparison.Ordinal)))];
    }

    /// <summary>Where its list is in the answer; empty for the values that are in no list.</summary>
    public string Path { get; }

    public IReadOnlyList<string> Header { get; }

    /// <summary>The values of a list within a row share one cell, each on a line of its own.</summary>
    public IEnumerable<string[]> Rows =>
        records.Select(record => Header.Select(path => TextOf(record[path])).ToArray());

    /// <summary>A table of one row for the values that are in no list, and one for each outermost list.</summary>
    public static IReadOnlyList<AnswerTable> AllOf(JsonElement data)
    {
        var outermost = Walk(data, "", entersLists: false).ToLookup(one => one.Value.ValueKind == JsonValueKind.Array);
        var ofLists = outermost[true].Select(list => new AnswerTable(list.Path, RowsOf(list.Path, list.Value)));
        return [.. ofLists.Prepend(new("", [outermost[false]])).Where(table => table.Header is [_, ..])];
    }

    public Download Write(SheetFormat format)
    {
        var rows = records.Select(record => Header.Select(path => CellOf([.. record[path]])).ToArray());
        return new OutputTable("answer", Header, rows).Write(format);
    }

    private static IEnumerable<IEnumerable<(string, JsonElement)>> RowsOf(string path, JsonElement list) =>
        list.EnumerateArray()
            .Select(item => Walk(item, item.ValueKind == JsonValueKind.Object ? "" : path, entersLists: true));

    private static IEnumerable<(string Path, JsonElement Value)> Walk(
        JsonElement value,
        string path,
        bool entersLists
    ) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value
                .EnumerateObject()
                .SelectMany(field => Walk(field.Value, $"{path}.{field.Name}".TrimStart('.'), entersLists)),
            JsonValueKind.Array when entersLists => value.EnumerateArray().SelectMany(item => Walk(item, path, true)),
            _ => [(path, value)],
        };

    private static OutputCell CellOf(List<JsonElement> values) =>
        values is [{ ValueKind: JsonValueKind.Number } only] ? new(null, only.GetDouble()) : new(TextOf(values), null);

    private static string TextOf(IEnumerable<JsonElement> values) => string.Join('\n', values.Select(TextOf));

    private static string TextOf(JsonElement value) =>
        value.ValueKind is JsonValueKind.String or JsonValueKind.Null ? value.GetString() ?? "" : value.GetRawText();
}
