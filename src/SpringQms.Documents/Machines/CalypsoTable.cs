using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Machines;

/// <summary>
/// Reads the chr table of Zeiss Calypso: a row for each characteristic of each piece, and END after the last.
/// </summary>
internal static class CalypsoTable
{
    private static readonly string[] Needed = ["partnb", "id", "actual", "nominal", "uppertol", "lowertol"];

    public static bool IsOne(string text) => text.StartsWith("planid\t", StringComparison.Ordinal);

    public static List<MachineCharacteristic> Read(string text)
    {
        var lines = MachineLine.In(text).Take(SheetLimits.MaxFilledRows + 1).ToList();
        var heads = lines[0].Text.Split('\t');
        if (lines.Count > SheetLimits.MaxFilledRows)
        {
            throw new SheetRefusedException(SheetLimits.TooManyRows);
        }

        if (Needed.Except(heads).FirstOrDefault() is { } missing)
        {
            throw lines[0].Refusal(Translate($"there is no column \"{missing}\""));
        }

        if (lines[^1].Text.Trim() != "END")
        {
            throw lines[^1].Refusal(Translate("the table breaks off before its END"));
        }

        var places = heads.Index().DistinctBy(head => head.Item).ToDictionary(head => head.Item, head => head.Index);
        var rows = lines[1..^1].ConvertAll(line => new Row(line, line.Text.Split('\t'), places));
        var pieces = rows.Select(row => row["partnb"])
            .Distinct()
            .Index()
            .ToDictionary(piece => piece.Item ?? "", piece => piece.Index + 1);
        return
        [
            .. rows.GroupBy(row => row["id"] ?? throw row.Line.Refusal(Translate("it names no characteristic")))
                .Select(same => Gather(same, pieces)),
        ];
    }

    private static MachineCharacteristic Gather(IGrouping<string, Row> rows, Dictionary<string, int> pieces)
    {
        var first = rows.First();
        var seen = new HashSet<string?>();
        if (rows.FirstOrDefault(row => !seen.Add(row["partnb"]) || row["unit"] != first["unit"]) is { } twin)
        {
            throw twin.Line.Refusal(Translate("this characteristic is given twice for one piece, or in two units"));
        }

        var values =
            from row in rows
            let value = row.Figure("actual")
            where value is not null
            select new MachineValue(pieces[row["partnb"] ?? ""], value.Value, new(null, null, null, null));
        var nominal = first.Figure("nominal");
        return new(rows.Key, null, first["unit"], nominal, Sum("lowertol"), Sum("uppertol"), [.. values]);

        double? Sum(string deviation) =>
            nominal + first.Figure(deviation) is { } limit && double.IsFinite(limit) ? Math.Round(limit, 10) : null;
    }

    private sealed record Row(MachineLine Line, string[] Cells, Dictionary<string, int> Places)
    {
        public string? this[string column] =>
            Cells.ElementAtOrDefault(Places.GetValueOrDefault(column, -1))?.Trim() is { Length: > 0 } cell
                ? cell
                : null;

        public double? Figure(string column) => Line.Figure(this[column]);
    }
}
