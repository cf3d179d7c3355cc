using System.Text.RegularExpressions;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// A load means something only at its own length or angle. This compares the one that a file gives with the card's.
/// </summary>
internal sealed partial class TestHeights(IReadOnlyList<Reading> readings, Verification verification)
{
    // Our rule: a setting may be off by what changes the load by half a per cent, or by its rounding to tenths.
    private const double Share = 0.005;
    private const double Rounding = 0.05;

    // After a word the unit is needed: "at 20" may be a temperature or a time.
    private static readonly Regex BriefHeight = new(
        @"(?<![\p{L}0-9])([HLН](?<point>[123])?\s*[=:]\s*(?<height>[0-9][0-9.,]*\s*\p{L}*)"
            + $@"|({NamedNumber.AnyOf("height=before")}|[HLН])[\s:=]*"
            + $@"(?<height>[0-9][0-9.,]*\s*({NamedNumber.AnyOf("height=unit")}))\b)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    );

    private static readonly (string Load, string Setting)[] Pairs =
    [
        ("force", "length"),
        ("force", "deflection"),
        ("moment", "angle"),
    ];

    /// <summary>
    /// Where the file has both halves of a load point, the half that the tester is set to must be the card's.
    /// </summary>
    public IEnumerable<Text> OfReadings(Func<int, Text> placeOf) =>
        from point in Points()
        let settings = readings.FirstOrDefault(reading => reading.Characteristic == point.Setting)
        where settings is not null
        from sample in settings.Values.Index()
        where sample.Item is not null && point.Measured.Values[sample.Index] is not null
        let unit = Samples.UnitOf(point.Setting, verification)!
        let setting = settings.Units is { } units ? Unit.ConvertTo(unit, sample.Item!.Value, units) : sample.Item!.Value
        where point.IsOff(setting)
        group (point, sample.Index) by (point.Setting, setting) into same
        select placeOf(same.First().Index).Says(Differs(same.First().point, same.Key.setting));

    /// <summary>The lengths that the sheet gives as nominals.</summary>
    public IEnumerable<Text> Of(ILookup<string, SizePart> stated) =>
        from parts in stated
        from part in parts.Where(part => part.Role == ColumnRole.Value).Take(1)
        let factor = part.Amount.Unit?.Quantity == Unit.Length ? part.Amount.Unit.FactorTo(default) : (double?)null
        from difference in Of(parts.Key, SizeParser.Parse(part.Amount.Text)?.Nominal * factor, part.Place)
        select difference;

    /// <summary>The heights that a sheet gives in its titles, beside each sample, and beside each load.</summary>
    public IEnumerable<Text> On(SampleStatements said, IReadOnlyList<SheetSample> samples)
    {
        var ofTitles = said
            .Titles.All.Where(one => one.Subject == Subject.Height)
            .SelectMany(height => Of(height, usual: said.LengthUnit));
        var ofSamples = samples
            .SelectMany(sample => sample.Unread.Select(unread => unread.Cell))
            .Where(cell => said.SubjectOf(cell.Heading) == Subject.Height)
            .DistinctBy(cell => (cell.Heading, cell.Text))
            .SelectMany(cell =>
                PointsUnder(cell.Heading, null) is []
                    ? [cell.Place.Says(UnreadDifferences.NotRead(cell.Text))]
                    : Of(
                        new Statement(Subject.Height, cell.Text, cell.Place) { Label = cell.Heading },
                        usual: said.LengthUnit
                    )
            );
        var ofLoads =
            from value in samples.SelectMany(sample => sample.Values)
            let height = said.InTable(Subject.Height, value.Cell)
            where height is not null
            from difference in Of(height, value.Key, said.LengthUnit)
            select difference;
        var ofWords = InCells(
            samples
                .SelectMany(sample => sample.Unread)
                .Where(unread => said.SubjectOf(unread.Cell.Heading) != Subject.Height)
        );
        return [.. ofTitles, .. InTitles(said.Sheet, said.IsOfTable), .. ofSamples, .. ofLoads, .. ofWords];
    }

    /// <summary>The heights that cells give in words, whatever their headings.</summary>
    public IEnumerable<Text> InCells(IEnumerable<UnreadCell> cells) =>
        cells
            .DistinctBy(unread => (unread.Key, unread.Cell.Text))
            .SelectMany(unread => InWords(unread.Cell.Text, unread.Cell.Place, unread.Key));

    /// <summary>The heights that a text gives as "H = 45", "at 45 mm" or "test height 45".</summary>
    /// <param name="load">The key of the characteristic that the text is about, if it is about one.</param>
    public IEnumerable<Text> InWords(string text, Text place, string? load)
    {
        if (text.Length >= Subjects.LongestText || !text.Any(char.IsAsciiDigit) || !text.Any(char.IsLetter))
        {
            return [];
        }

        var labelled = TitleStatements
            .In(text)
            .Where(said => said.Subject == Subject.Height)
            .Select(said => new Statement(Subject.Height, said.Text, place));
        var brief = BriefHeight
            .Matches(text)
            .Select(match => new Statement(Subject.Height, match.Groups["height"].Value, place)
            {
                Label = $"H{match.Groups["point"]}",
            });
        return labelled.Concat(brief).SelectMany(height => Of(height, load));
    }

    /// <summary>The lengths that a title gives as "H2 = 40".</summary>
    private IEnumerable<Text> InTitles(Sheet sheet, Func<Cell, bool> isOfTable) =>
        from cell in sheet.Rows.SelectMany(row => row.Cells)
        where cell.Text.Contains('=', StringComparison.Ordinal) && !isOfTable(cell)
        from match in Symbol().Matches(cell.Text)
        let place = sheet.CellAt(cell.Row, cell.Column)
        from difference in Of($"length{match.Groups[1]}", Millimetres(match.Groups[2].Value), place)
        select difference;

    /// <summary>
    /// A "test height" that does not say which load it is for must be that of one of the file's loads.
    /// </summary>
    /// <param name="load">The key of the load that it stands beside, if it stands beside one.</param>
    /// <param name="usual">The unit of a height that names none, if the sheet's title gives one.</param>
    private IEnumerable<Text> Of(Statement height, string? load = null, SheetUnit? usual = null) =>
        PointsUnder(height.Label, load) is [.., var last] points
        && Millimetres(height.Text, height.Label, usual) is { } said
        && points.TrueForAll(point => point.IsOff(said))
            ? [height.Place.Says(Differs(last, said))]
            : [];

    private static double? Millimetres(string text, string heading = "", SheetUnit? usual = null)
    {
        var figure = Figure().Match(text);
        var units = SheetUnit
            .Endings(heading)
            .Select(ending => ending.Unit)
            .Prepend(SheetUnit.Find(figure.Groups[2].Value));
        var unit = units.FirstOrDefault(named => named?.Quantity == Unit.Length) ?? usual;
        return PlainNumber.Parse(figure.Groups[1].Value) * (unit?.FactorTo(default) ?? 1);
    }

    private List<LoadPoint> PointsUnder(string heading, string? load) =>
        [
            .. from point in Points()
            where point.Setting.StartsWith($"length{Subjects.PointOf(heading)}", StringComparison.Ordinal)
            where load is null || point.Measured.Characteristic == load
            select point,
        ];

    private IEnumerable<Text> Of(string key, double? setting, Text place) =>
        from point in Points()
        where point.Setting == key && setting is { } said && point.IsOff(said)
        select place.Says(Differs(point, setting!.Value));

    private Text Differs(LoadPoint point, double setting) =>
        Translate(
            $"{Samples.NameOf(point.Measured.Characteristic, verification)}: in the file it is measured at "
                + $"{Figures.Rounded(setting, 5)}, but the card requires {Figures.Rounded(point.Drawn, 5)} "
                + $"({Samples.NameOf(point.Setting, verification)})"
        );

    private IEnumerable<LoadPoint> Points() =>
        from number in Enumerable.Range(1, 3)
        from pair in Pairs
        let keys = (Load: $"{pair.Load}{number}", Position: $"{pair.Setting}{number}")
        let isLoadSet = verification.Find(keys.Load) is null && verification.Find(keys.Position) is not null
        let measured = readings.FirstOrDefault(one => one.Characteristic == (isLoadSet ? keys.Position : keys.Load))
        let setting = isLoadSet ? keys.Load : keys.Position
        let drawn = verification.Quantities.ValueOf(setting)
        where measured is not null && drawn is not null
        let origin = !isLoadSet && pair.Setting == "length" ? verification.Quantities.ValueOf("freeLength") : 0
        select new LoadPoint(measured, setting, drawn.Value, Math.Abs(drawn.Value - (origin ?? 0)));

    [GeneratedRegex(@"(?<![\p{L}0-9])[HLНhl]([123])\s*=\s*([0-9][0-9.,]*\s*\p{L}*)")]
    private static partial Regex Symbol();

    [GeneratedRegex(@"([0-9]+(?:[.,][0-9]+)?)\s*(\p{L}*)")]
    private static partial Regex Figure();

    /// <param name="Travel">How far the setting is from the unloaded spring.</param>
    private sealed record LoadPoint(Reading Measured, string Setting, double Drawn, double Travel)
    {
        public bool IsOff(double setting) => Math.Abs(setting - Drawn) > Math.Max(Share * Travel, Rounding) + 1e-9;
    }
}
