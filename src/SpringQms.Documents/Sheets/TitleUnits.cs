namespace SpringQms.Documents.Sheets;

/// <summary>The units that titles give the table under them, as in "Forces, N" or "Units: lbf / in".</summary>
internal static class TitleUnits
{
    private const int LongestText = 60;

    private static readonly HashSet<string> Labels = Synonyms.KeysOf("units");

    /// <summary>The nearest title's come first.</summary>
    public static List<SheetUnit> In(IEnumerable<SheetRow> titles, Vocabulary vocabulary)
    {
        return [.. titles.SelectMany(Of).Reverse()];

        // A register's newtons and kgf are a value for the whole file, which a group's title or the user may change.
        IEnumerable<SheetUnit> Of(SheetRow row) =>
            row
                .Cells.SelectMany(cell => HeadingReader.UnitsOf(cell.Text))
                .Concat(Labelled(row).Where(unit => vocabulary.IsOfMeasurements || unit.Factor != 1));
    }

    /// <summary>Those after the word "Units", in its own cell or in the next.</summary>
    public static IEnumerable<SheetUnit> Labelled(SheetRow row) =>
        from cell in row.Cells.Index()
        where cell.Item.Text.Length <= LongestText
        let halves = cell.Item.Text.Split(':', 2, StringSplitOptions.TrimEntries)
        where Labels.Contains(Spelling.KeyOf(halves[0]))
        from unit in Listed(halves is [_, not "" and var rest] ? rest : TextAfter(row, cell.Index))
        select unit;

    // In a row with a unit for each column, the first unit says nothing of the other columns.
    private static string TextAfter(SheetRow row, int label) =>
        row.Cells.Skip(label + 2).Any(cell => SheetUnit.Find(cell.Text) is not null)
            ? ""
            : row.Cells.ElementAtOrDefault(label + 1).Text ?? "";

    /// <summary>A quantity that is given two units, as in "mm / in", has none.</summary>
    private static IEnumerable<SheetUnit> Listed(string text)
    {
        if (SheetUnit.Find(text) is { } only)
        {
            return [only];
        }

        var units = text.Split(['/', ',', ';'], StringSplitOptions.TrimEntries).Select(SheetUnit.Find).ToList();
        return from unit in units.Contains(null) ? [] : units.OfType<SheetUnit>()
            group unit by unit.Quantity into same
            where same.Count() == 1
            select same.First();
    }
}
