using SpringQms.Calculations.Process;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Machines;

/// <summary>
/// Reads the chr table of Zeiss Calypso: a row for each characteristic of each piece, and END after the last.
/// </summary>
internal static class CalypsoTable
{
    private static readonly string[] Needed = ["partnb", "id", "actual", "nominal", "uppertol", "lowertol"];

    // A table that has been through Excel may have semicolons, quotation marks and empty cells after its END.
    private static readonly char[] Delimiters = ['\t', ';'];

    public static bool IsOne(string text) =>
        MachineLine.In(text).FirstOrDefault().Text is { } first
        && HeadsIn(first) is var heads
        && heads.Contains("planid")
        && heads.Length > 1;

    public static List<MachineCharacteristic> Read(string text)
    {
        var lines = MachineLine
            .In(text)
            .Where(line => Bare(line.Text) != "")
            .Take(SheetLimits.MaxFilledRows + 1)
            .ToList();
        var heads = HeadsIn(lines[0].Text);
        var delimiter = DelimiterOf(lines[0].Text);
        if (lines.Count > SheetLimits.MaxFilledRows)
        {
            throw new SheetRefusedException(SheetLimits.TooManyRows);
        }

        if (Needed.Except(heads).FirstOrDefault() is { } missing)
        {
            throw lines[0].Refusal(Translate($"there is no column \"{missing}\""));
        }

        if (CellsIn(lines[^1].Text, delimiter).FirstOrDefault(cell => cell != "") != "END")
        {
            throw lines[^1]
                .Refusal(Translate("the table breaks off before its END line; export it from Calypso again"));
        }

        var places = heads.Index().DistinctBy(head => head.Item).ToDictionary(head => head.Item, head => head.Index);
        var rows = lines[1..^1].ConvertAll(line => new Row(line, CellsIn(line.Text, delimiter), places));
        var pieces = rows.Select(row => row["partnb"])
            .Distinct()
            .Index()
            .ToDictionary(piece => piece.Item ?? "", piece => piece.Index + 1);
        return [.. rows.GroupBy(row => (row["planid"], row.Characteristic)).Select(same => Gather([.. same], pieces))];
    }

    private static char DelimiterOf(string header) => Delimiters.MaxBy(sign => header.Count(sign.Equals));

    private static string[] HeadsIn(string header) => CellsIn(header.ToLowerInvariant(), DelimiterOf(header));

    private static string[] CellsIn(string line, char delimiter) => Array.ConvertAll(line.Split(delimiter), Bare);

    private static string Bare(string text) => text.Trim([' ', '"', .. Delimiters]);

    private static MachineCharacteristic Gather(List<Row> rows, Dictionary<string, int> pieces)
    {
        var first = rows[0];
        var seen = new HashSet<string?>();
        if (rows.Find(row => !seen.Add(row["partnb"]) || row["unit"] != first["unit"]) is { } twin)
        {
            throw twin.Line.Refusal(Translate("this characteristic is given twice for one spring, or in two units"));
        }

        var values =
            from row in rows
            let value = row.Figure("actual")
            where value is not null
            select new MachineValue(pieces[row["partnb"] ?? ""], value.Value, row.Origin);
        var remarks =
            from row in rows
            from remark in row.Remarks()
            select new MachineRemark(pieces[row["partnb"] ?? ""], row.Origin, row.Line.Place, remark.Kind, remark.Text);
        var nominal = first.Figure("nominal");
        return new(first.Characteristic, null, first["unit"], nominal, Sum("lowertol"), Sum("uppertol"), [.. values])
        {
            Plan = first["planid"],
            Remarks = [.. remarks],
        };

        double? Sum(string deviation) =>
            nominal + first.Figure(deviation) is { } limit && double.IsFinite(limit) ? Math.Round(limit, 10) : null;
    }

    private sealed record Row(MachineLine Line, string[] Cells, Dictionary<string, int> Places)
    {
        public string? this[string column] =>
            Cells.ElementAtOrDefault(Places.GetValueOrDefault(column, -1)) is { Length: > 0 } cell ? cell : null;

        public string Characteristic => this["id"] ?? throw Line.Refusal(Translate("the characteristic has no name"));

        // The table has columns for the batch and the time only where a plant has added them.
        public ValueOrigin Origin =>
            new(WrittenTime.DayIn(this["date"]), WrittenTime.TimeIn(this["time"]), null, this["lotid"])
            {
                Sample = this["partnb"],
            };

        public double? Figure(string column) => Line.Figure(this[column]);

        public IEnumerable<(MarkKind Kind, string Text)> Remarks()
        {
            if (this["exceed"] is { } excess && PlainNumber.Parse(excess) != 0)
            {
                yield return (MarkKind.Exceeded, excess);
            }

            if (this["comment"] is { } words)
            {
                yield return (MarkKind.Words, words);
            }
        }
    }
}
