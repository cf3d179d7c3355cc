using System.Text.RegularExpressions;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// What a sheet says outside its table's columns: in its name, a title, a line between the rows or a signature. A
/// label has its value after it in the same cell, in the next cell, or in the cell below.
/// </summary>
internal sealed partial class TitleStatements
{
    private const int MostWordsOfLabel = 4;

    // "Lot of springs 4471" names a lot, but "lot of springs 240-1007" a part. The short word may also mean a clause.
    private static readonly Regex LotBeforeFigure = new(
        $@"(?<![\p{{L}}/.])(({NamedNumber.AnyOf("lot=short")})(?=[\s№]*[0-9]{{3}})|({NamedNumber.AnyOf("lot=of")})"
            + @"(?=[\s:]*[№#]|[\s:]*[0-9]+(/[0-9]+)?(?![\p{L}0-9-]|\.[0-9])))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    );

    private readonly Sheet sheet;
    private readonly Func<Cell, bool> isOfTable;
    private readonly List<int> rowsOfTables;
    private readonly Dictionary<Subject, List<Statement>> bySubject;

    /// <param name="sheet">As the user sees it, never turned.</param>
    /// <param name="isOfTable">Whether a cell is a heading or a value of the table.</param>
    public TitleStatements(Sheet sheet, Func<Cell, bool> isOfTable)
    {
        this.sheet = sheet;
        this.isOfTable = isOfTable;
        rowsOfTables = [.. sheet.Rows.Where(row => row.Cells.Count(isOfTable) > 1).Select(row => row.Number)];
        var name = sheet.Name ?? "";
        var ofName = In(name).Select(one => new Statement(one.Subject, one.Text, Translate("sheet").Quoting(name)));
        var ofCells =
            from row in sheet.Rows.Index()
            from cell in row.Item.Cells.Index()
            where IsWords(cell.Item) && !isOfTable(cell.Item)
            from statement in Of(row.Index, cell.Index)
            select statement;
        All = [.. ofName.Concat(ofCells)];
        bySubject = All.GroupBy(one => one.Subject).ToDictionary(same => same.Key, same => same.ToList());
    }

    public IReadOnlyList<Statement> All { get; }

    /// <summary>The cells outside the table, with the sheet's name. Any may hold a number without a label.</summary>
    public IEnumerable<string> Texts =>
        sheet
            .Rows.SelectMany(row => row.Cells)
            .Where(cell => IsWords(cell) && !isOfTable(cell))
            .Select(cell => cell.Text)
            .Prepend(sheet.Name ?? "");

    /// <summary>
    /// The statement that holds for a cell: the nearest above it, or else the first below. Of several in one row,
    /// each holds from its own column on.
    /// </summary>
    public Statement? For(Subject subject, (int Row, int Column) cell)
    {
        if (!bySubject.TryGetValue(subject, out var said))
        {
            return null;
        }

        var row = (said.FindLast(one => one.At.Row <= cell.Row) ?? said[0]).At.Row;
        return said.FindLast(one => one.At.Row == row && one.At.Column <= cell.Column)
            ?? said.Find(one => one.At.Row == row);
    }

    /// <summary>The statements on the same subject in the same title, which no row of a table parts from it.</summary>
    public IEnumerable<Statement> Beside(Statement said) =>
        bySubject
            .GetValueOrDefault(said.Subject, [])
            .Where(other => rowsOfTables.BinarySearch(other.At.Row) == rowsOfTables.BinarySearch(said.At.Row));

    /// <summary>The labels in a text, each with the words after it.</summary>
    public static IEnumerable<(Subject Subject, string Text)> In(string text) =>
        Labelled(text).Select(one => Valued(one.Subject, one.Text, one.HasColon)).OfType<(Subject, string)>();

    private static bool IsWords(Cell cell) =>
        cell is { Kind: CellKind.Text, Text.Length: < Subjects.LongestText } && cell.Text.Any(char.IsLetter);

    private static List<(Subject Subject, string Text, bool HasColon)> Labelled(string text)
    {
        text = LotBeforeFigure.Replace(text, "lot ");
        var words = Word().Matches(text);
        List<(Subject Subject, int Start, int End)> labels = [];
        for (var first = 0; first < words.Count; first++)
        {
            for (var last = Math.Min(first + MostWordsOfLabel, words.Count) - 1; last >= first; last--)
            {
                var (start, end) = (words[first].Index, words[last].Index + words[last].Length);
                if (!Parting().IsMatch(text[start..end]) && Subjects.Of(text[start..end]) is { } subject)
                {
                    labels.Add((subject, start, end));
                    first = last;
                    break;
                }
            }
        }

        return
        [
            .. from label in labels.Index()
            let rest = text[
                label.Item.End..(label.Index + 1 < labels.Count ? labels[label.Index + 1].Start : text.Length)
            ]
            let lead = Lead().Match(rest)
            select (label.Item.Subject, rest[lead.Length..].Split(';', '\n')[0].Trim(), lead.Value.Any(":=".Contains)),
        ];
    }

    /// <summary>Null if the words are no value of the subject, as a part's name or a lot's quantity is none.</summary>
    /// <param name="isSure">Whether a colon or a cell of its own shows that the words belong to the label.</param>
    public static (Subject, string)? Valued(Subject subject, string text, bool isSure)
    {
        var first = text.Split(' ', ',')[0];
        var isDenied = subject == Subject.Validity && VerdictWords.IsNo(text);
        var isFollowed = isSure || isDenied || first.Any(char.IsAsciiDigit);
        var value = subject switch
        {
            Subject.Lot when isSure && !text.EndsWith(':') => NamedNumber.LotIn(Aside().Replace(text, "")),
            Subject.Lot when NamedNumber.LotIn(text) is { } lot && text.StartsWith(lot[0]) => lot.Split(' ', ',')[0],
            Subject.Part when text.Any(char.IsAsciiDigit) => isSure ? text : first,
            Subject.Spring when PartLike().Match(text) is { Success: true } number && (isSure || number.Index == 0) =>
                isSure ? text : first,
            Subject.Day or Subject.Time or Subject.Height when text.Any(char.IsAsciiDigit) => text,
            Subject.Gauge or Subject.Verdict or Subject.Validity when text != "" => text,
            Subject.Person when text.Any(char.IsLetterOrDigit) => text,
            _ => null,
        };
        return isFollowed && value is not null ? (subject == Subject.Spring ? Subject.Part : subject, value) : null;
    }

    private IEnumerable<Statement> Of(int rowIndex, int cellIndex)
    {
        var row = sheet.Rows[rowIndex];
        var cell = row.Cells[cellIndex];
        var labelled = Labelled(cell.Text);
        var said = labelled.Select(one => Valued(one.Subject, one.Text, one.HasColon)).ToList();
        var subject = Subjects.OfHeading(cell.Text) ?? (labelled is [.., { Text: "" } last] ? last.Subject : null);
        if (subject is not null && said.TrueForAll(one => one is null || one.Value.Item1 != subject))
        {
            said.Add(ValueBeside(subject.Value, rowIndex, cellIndex));
        }

        return from one in said.OfType<(Subject Subject, string Text)>()
            select new Statement(one.Subject, one.Text, sheet.CellAt(cell.Row, cell.Column))
            {
                At = (cell.Row, cell.Column),
                Label = cell.Text,
            };
    }

    private (Subject, string)? ValueBeside(Subject subject, int rowIndex, int cellIndex)
    {
        var row = sheet.Rows[rowIndex];
        var label = row.Cells[cellIndex];
        var right = row
            .Cells.Skip(cellIndex + 1)
            .Take(2)
            .Select(cell => cell.Text)
            .FirstOrDefault(text => text is not ("№" or ":"));
        if (right is not null && !IsLabel(right))
        {
            // "Inspection of the lot" may have anything beside it, but a label alone has its value there.
            return Valued(subject, right, isSure: Subjects.OfHeading(label.Text) is not null);
        }

        // Labels stand over their values only in a row of labels; a blank on a form has the table under it.
        var isInRowOfLabels = row.Cells.Count(cell => Subjects.Of(cell.Text) is not null) > 1;
        var next = sheet.Rows.ElementAtOrDefault(rowIndex + 1);
        var below = next?.Number == row.Number + 1 ? next.At(label.Column)?.Text : null;
        return isInRowOfLabels && !label.Text.EndsWith(':') && below?.Any(char.IsAsciiDigit) == true
            ? Valued(subject, below, isSure: true)
            : null;

        static bool IsLabel(string text) =>
            text.EndsWith(':')
            || Subjects.Of(text) is not (null or Subject.Spring or Subject.Validity)
            || Labelled(text) is [{ HasColon: true }, ..];
    }

    // A word with a digit in it is a value, and never part of a label.
    [GeneratedRegex(@"(?<![\p{L}0-9-])\p{L}+(-\p{L}+)?(?![\p{L}0-9]|-[0-9])|[№#]")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9:;,=]")]
    private static partial Regex Parting();

    [GeneratedRegex(@"^(\s|[:=.№#—–]|-(?=\s)|No\b|Nr\b)*")]
    private static partial Regex Lead();

    [GeneratedRegex(@",\s+\p{L}{3}.*$")]
    private static partial Regex Aside();

    // "F-1" or "240.1007045", but neither the third spring, a symbol such as H0, nor a steel such as 60С2А.
    [GeneratedRegex(@"[\p{L}0-9]+-[0-9]|[\p{L}0-9]+\.[0-9]{3}|[0-9]{5}")]
    private static partial Regex PartLike();
}
