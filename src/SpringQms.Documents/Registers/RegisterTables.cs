using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Registers;

/// <summary>A register's table, with the titles that may say something of all its drawings.</summary>
internal sealed record RegisterTable(SheetTable Table, IReadOnlyList<string> Titles);

/// <summary>Finds the tables of a register, whose parts may stand in rows or in columns.</summary>
internal static class RegisterTables
{
    private const int LongestStandIn = 60;

    private static readonly string[] WithStandIns = ["partNumber", "name", "working.length", "working.force"];

    public static Result<List<RegisterTable>> Of(SheetFile file, List<Text> notes) =>
        file.ReadSheets(RegisterColumns.Vocabulary, notes).Map(sheets => In(file, sheets));

    public static List<RegisterTable> In(SheetFile file, List<Sheet> sheets) =>
        [.. sheets.Where(sheet => sheet.Rows.Count > 0).SelectMany(sheet => In(file, sheet))];

    /// <summary>The tables to read, or the faults of their headings.</summary>
    public static Result<List<RegisterTable>> Accepted(SheetFile file, List<Text> notes) =>
        Of(file, notes)
            .Then(found =>
                file.Accept(found.ConvertAll(one => one.Table), notes, HoldsSizes, TwinColumns.FaultsOf)
                    .Map(tables => found.FindAll(one => tables.Contains(one.Table)))
            );

    public static bool HoldsSizes(SheetTable table) =>
        table.Columns.Any(column => column.Heading.Keys.Any(RegisterColumns.HoldsFigures));

    private static List<RegisterTable> In(SheetFile file, Sheet sheet)
    {
        var across = TablesOf(file, sheet, []);
        var runsDown = new PointedHeader(file.Choices).RunsDown(sheet);
        var isAcross = runsDown is null ? across.Exists(one => Named(one.Table) > 3) : !runsDown.Value;
        if (isAcross || sheet.Rows[^1].Number > SheetLimits.MaxColumns)
        {
            return across;
        }

        // A title is no heading, so it is cut off before the sheet is turned.
        var titles = sheet.Rows.TakeWhile(row => row.Cells.Length == 1).ToList();
        var body = sheet with { Rows = [.. sheet.Rows.Skip(titles.Count)] };
        var down = body.Rows is [] ? [] : TablesOf(file, body.Turn(), titles);
        var namesMore = down.Sum(one => Named(one.Table)) > across.Sum(one => Named(one.Table)) + 1;
        return down is not [] && (runsDown ?? namesMore) ? down : across;
    }

    private static int Named(SheetTable table) =>
        table.Columns.Select(column => column.Heading.Keys[0]).Distinct().Count(RegisterColumns.HoldsFigures);

    private static List<RegisterTable> TablesOf(SheetFile file, Sheet sheet, List<SheetRow> cutOff)
    {
        var tables = file.TablesOf([sheet], RegisterColumns.Vocabulary);
        if (tables.SelectMany(table => StandIns(file, table)).ToList() is [_, ..] standIns)
        {
            var chosen = file with { Choices = [.. standIns, .. file.Choices] };
            tables = chosen.TablesOf([sheet], RegisterColumns.Vocabulary);
        }

        return tables.ConvertAll(table => new RegisterTable(
            table,
            [sheet.Name ?? "", .. cutOff.Concat(table.Titles).Select(TitleValues.TextOf)]
        ));
    }

    // A stock list's "Артикул" is the part's number only where the table has no column for the drawing's own, and a
    // bare "Load" is the working force only where no other column holds that force.
    private static IEnumerable<ColumnChoice> StandIns(SheetFile file, SheetTable table)
    {
        var free = table
            .AllColumns.Where(column => column.Heading is null && column.Title.Length < LongestStandIn)
            .Where(column => !file.Choices.Any(choice => Assigns(choice, column.Title)))
            .ToList();
        return from key in WithStandIns
            where table.ColumnOf(key) is null
            from column in SpellingsOf(key, table).SelectMany(spelling => free.Where(one => Is(one, spelling))).Take(1)
            select new ColumnChoice(column.Title, key);
    }

    // Where the parts stand in columns, their numbers may be the heads of those columns.
    private static IEnumerable<string> SpellingsOf(string key, SheetTable table)
    {
        var areHeads =
            key == "partNumber" && table.Sheet.IsTurned && table.Rows.All(row => !row.Cells[0].Text.Contains(' '));
        return Synonyms
            .Of($"standIn:{key}")
            .Concat(areHeads ? Synonyms.Of("standIn:turned") : [])
            .Select(Spelling.KeyOf);
    }

    private static bool Is(AnyColumn column, string spelling)
    {
        var name = column.Title.Split(" / ")[0];
        return Spelling.KeyOf(SheetUnit.Endings(name).FirstOrDefault().Before ?? name) == spelling;
    }

    private static bool Assigns(ColumnChoice choice, string title) =>
        choice.Heading == title && choice is { SaysSomething: true, Header: null };
}
