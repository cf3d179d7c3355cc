using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>What one sheet says of each of its values: in a column of its table, or else in a title.</summary>
internal sealed class SampleStatements
{
    private const int MostPeople = 5;

    // A journal names a lot or a day once, and leaves the cells under it empty. This is our rule.
    private static readonly Subject[] CarriedDown = [Subject.Part, Subject.Spring, Subject.Lot, Subject.Day];

    private readonly HashSet<(int Row, int Column)> cellsOfSamples = [];
    private readonly Dictionary<(Sheet Sheet, Subject Subject, int Row), Statement> ofRows = [];
    private readonly Dictionary<(Sheet Sheet, Subject Subject, int Column), Statement> ofColumns = [];
    private readonly HashSet<(string Text, bool IsRow, int Line)> headings = [];
    private readonly Dictionary<Statement, List<Statement>> people = [];
    private readonly Dictionary<string, Subject?> subjects = [];
    private readonly IReadOnlyList<ColumnChoice> choices;

    /// <param name="sheet">As the user sees it, never turned.</param>
    /// <param name="tables">The tables that were found on it.</param>
    public SampleStatements(Sheet sheet, IReadOnlyList<SampleTable> tables, IReadOnlyList<ColumnChoice> choices)
    {
        Sheet = sheet;
        this.choices = choices;
        foreach (var table in tables)
        {
            Take(table);
        }

        Titles = new(sheet, IsOfTable);
        LengthUnit = tables
            .SelectMany(one => one.Table.UnitsOfTitles)
            .FirstOrDefault(one => one.Quantity == Unit.Length);
    }

    public Sheet Sheet { get; }

    public TitleStatements Titles { get; }

    /// <summary>Null unless a title gives the unit of the sheet's lengths.</summary>
    public SheetUnit? LengthUnit { get; }

    /// <summary>
    /// The columns and rows that hold no readings but are understood here, as a note would name them.
    /// </summary>
    public List<Text> Understood { get; } = [];

    /// <summary>A cell's row and column as the user sees them.</summary>
    public static (int Row, int Column) PositionOf(HeadedCell cell) => PositionOf(cell.Sheet, cell.Cell);

    private static (int Row, int Column) PositionOf(Sheet sheet, Cell cell) =>
        sheet.IsTurned ? (cell.Column + 1, cell.Row - 1) : (cell.Row, cell.Column);

    public bool IsOfSample(Cell cell) => cellsOfSamples.Contains((cell.Row, cell.Column));

    /// <summary>Whether a cell of the unturned sheet is a heading of a table, or belongs to a sample.</summary>
    public bool IsOfTable(Cell cell) =>
        IsOfSample(cell)
        || headings.Contains((HeadingReader.KeyOf(cell.Text), false, cell.Column))
        || headings.Contains((HeadingReader.KeyOf(cell.Text), true, cell.Row));

    /// <summary>What a heading is about. The user's own choice for it comes first.</summary>
    public Subject? SubjectOf(string heading) =>
        subjects.TryGetValue(heading, out var known) ? known : subjects[heading] = ReadSubject(heading);

    private Subject? ReadSubject(string heading) =>
        choices.FirstOrDefault(choice => choice is { Position: null, Header: null } && choice.Heading == heading) switch
        {
            { Field: { } field } => Subjects.ByField.TryGetValue(field, out var subject) ? subject : null,
            { Role: ColumnRole.Remark } when Subjects.OfHeading(heading) is null or Subject.Verdict or Subject.Remark =>
                Subject.Other,
            { Role: ColumnRole.Verdict } => Subject.Verdict,
            _ => Subjects.OfHeading(heading),
        };

    public Statement? For(Subject subject, HeadedCell value) =>
        InTable(subject, value) ?? Titles.For(subject, PositionOf(value));

    public Statement? InTable(Subject subject, HeadedCell value) =>
        ofRows.GetValueOrDefault((value.Sheet, subject, value.Cell.Row))
        ?? ofColumns.GetValueOrDefault((value.Sheet, subject, value.Cell.Column));

    /// <summary>The shift and the inspector of a value, from its table and from the nearest title.</summary>
    public IEnumerable<string> PeopleOf(HeadedCell value)
    {
        var ofTitle = Titles.For(Subject.Person, PositionOf(value)) is { } nearest ? PeopleBeside(nearest) : [];
        return ofTitle.Prepend(InTable(Subject.Person, value)).OfType<Statement>().Select(one => one.Text).Distinct();
    }

    private List<Statement> PeopleBeside(Statement title) =>
        people.TryGetValue(title, out var known)
            ? known
            : people[title] = [.. Titles.Beside(title).DistinctBy(one => one.Text).Take(MostPeople)];

    // A table may name both a shift and an inspector. Of any other subject, its first column counts.
    private static void Keep(Dictionary<(Sheet, Subject, int), Statement> lines, Sheet sheet, int line, Statement said)
    {
        var key = (sheet, said.Subject, line);
        if (!lines.TryAdd(key, said) && said.Subject == Subject.Person)
        {
            lines[key] = lines[key] with { Text = $"{lines[key].Text}; {said.Text}" };
        }
    }

    private void Take(SampleTable found)
    {
        var (table, samples) = found;
        var rows = samples.Select(sample => sample.Row).DistinctBy(row => row.Number).ToList();
        cellsOfSamples.UnionWith(rows.SelectMany(row => row.Cells).Select(cell => PositionOf(table.Sheet, cell)));
        cellsOfSamples.UnionWith(samples.SelectMany(sample => sample.Unread).Select(one => PositionOf(one.Cell)));
        foreach (var column in table.AllColumns)
        {
            NoteUnderstood(table.Sheet.ColumnAt(column.Index), column.Title);
            var line = table.Sheet.IsTurned ? column.Index + 1 : column.Index;
            var cells = rows.ConvertAll(row => (row.Number, Cell: row.At(column.Index)));

            // A row such as "H2 | 40", with no cell under the samples, is read as a title is.
            if (!table.Sheet.IsTurned || cells.Exists(one => one.Cell is not null))
            {
                NoteHeading(column.Title, column.Heading is { Keys: not [] }, table.Sheet.IsTurned, line);
            }

            var isStatement = column.Heading is not { Keys: [var key, ..] } || Subjects.ByField.ContainsKey(key);
            if (isStatement && SubjectOf(column.Title) is { } subject and not Subject.Height)
            {
                var isOfPieces = subject == Subject.Part && NumbersPieces([.. cells.Select(one => one.Cell?.Text)]);
                foreach (var (row, said) in Along(isOfPieces ? [] : cells, subject, table.Sheet))
                {
                    Keep(ofRows, table.Sheet, row, said);
                }
            }
        }

        // Where the characteristics run down, the user's columns of lots and days are the table's other rows.
        foreach (var other in table.Sheet.IsTurned ? found.OtherRows : [])
        {
            NoteUnderstood(table.Sheet.RowAt(other.Row.Number), other.Label);
            NoteHeading(other.Label, isRead: false, isRow: false, other.Row.Number - 1);
            if (SubjectOf(other.Label) is { } subject)
            {
                // A row whose characteristic is not understood has its lot too. The heading itself names none.
                var heading = other.Row.Cells.FirstOrDefault(cell =>
                    other.Label.EndsWith(cell.Text, StringComparison.Ordinal)
                );
                var cells = table
                    .AllColumns.Where(column => column.Index > heading.Column)
                    .Select(column => (column.Index, other.Row.At(column.Index)));
                foreach (var (column, said) in Along(cells, subject, table.Sheet))
                {
                    Keep(ofColumns, table.Sheet, column, said);
                }
            }
        }
    }

    // English and German call one spring a part too: "Teil 1, 2, 3".
    private static bool NumbersPieces(List<string?> texts) =>
        texts.TrueForAll(text => text?.Length <= 3 && text.All(char.IsAsciiDigit))
        && texts.Distinct().Count() == texts.Count;

    private void NoteUnderstood(Text line, string heading) =>
        Understood.AddRange(
            SubjectOf(heading) is null or Subject.Remark or Subject.Person or Subject.Other
                ? []
                : [line.Quoting(heading)]
        );

    // Words that the table took for a heading and did not understand may be a title.
    private void NoteHeading(string title, bool isRead, bool isRow, int line) =>
        headings.UnionWith(
            from text in title.Split(" / ").Append(title)
            where isRead || SubjectOf(text) is not null || VerdictWords.IsFail(text)
            select (HeadingReader.KeyOf(text), isRow, line)
        );

    private static IEnumerable<(int Line, Statement Said)> Along(
        IEnumerable<(int Line, Cell? Cell)> cells,
        Subject subject,
        Sheet sheet
    )
    {
        Statement? said = null;
        foreach (var (line, cell) in cells)
        {
            if (cell is { } filled && !(NamedNumber.IsDitto(filled) && CarriedDown.Contains(subject)))
            {
                said = TitleStatements.Valued(subject, filled.Text, isSure: true) is var (about, text)
                    ? new(about, text, sheet.CellAt(filled.Row, filled.Column))
                    : null;
            }
            else if (!CarriedDown.Contains(subject))
            {
                said = null;
            }

            if (said is not null)
            {
                yield return (line, said);
            }
        }
    }
}
