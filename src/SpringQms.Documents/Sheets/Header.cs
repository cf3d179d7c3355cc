namespace SpringQms.Documents.Sheets;

/// <summary>
/// The rows of a sheet that are its headings: the one with the most known, and those that belong to it.
/// </summary>
internal sealed class Header
{
    private const int MostRows = 4;

    private readonly HeadingReader reader;
    private readonly bool isTurned;
    private readonly int mostRows;

    private Header(Sheet sheet, int main, HeadingReader reader)
    {
        this.reader = reader;
        isTurned = sheet.IsTurned;
        mostRows = sheet.IsOfMachine ? 1 : MostRows;
        Main = sheet.Rows[main];
        Rows = [Main];
        First = main;
        while (First > 0 && MayJoin(sheet.Rows[First - 1]) && StandsOver(sheet.Rows[First - 1]))
        {
            Rows.Insert(0, sheet.Rows[--First]);
        }

        while (End < sheet.Rows.Count && MayJoin(sheet.Rows[End]) && StandsUnder(sheet.Rows[End]))
        {
            Rows.Add(sheet.Rows[End]);
        }
    }

    private Header(SheetRow firstRow, HeadingReader reader)
    {
        this.reader = reader;
        Main = firstRow;
        Rows = [];
    }

    /// <summary>Where the sheet has no headings, its first row of figures.</summary>
    public SheetRow Main { get; }

    /// <summary>Whether the sheet begins with its figures, so that its columns are known only by position.</summary>
    public bool IsMissing => Rows is [];

    public List<SheetRow> Rows { get; }

    /// <summary>The place of its first row among the sheet's.</summary>
    public int First { get; }

    public int LastRow => (IsMissing ? Main : Rows[^1]).Number;

    public int End => First + Rows.Count;

    /// <summary>Without any known heading, it is the first row of words, for the user to assign.</summary>
    public static (Header Header, int Known) Find(Sheet sheet, HeadingReader reader)
    {
        var pointed = sheet
            .Rows.Take(SheetLimits.MaxColumns)
            .ToList()
            .FindIndex(row => reader.Pointed.IsHeader(row, sheet));
        if (pointed >= 0 && !sheet.IsOfMachine)
        {
            return (new(sheet, pointed, reader), Math.Max(1, reader.CountKnown(sheet.Rows[pointed])));
        }

        var candidates = sheet
            .Rows.Take(sheet.IsOfMachine ? 1 : SheetLimits.MaxTitleRows + 1)
            .Select((row, index) => (row, index, Known: reader.CountKnown(row)))
            .ToList();
        var best = candidates.MaxBy(one => one.Known);
        if (best.Known == 0)
        {
            if (!sheet.IsTurned && !sheet.IsOfMachine && BeginsWithFigures(candidates.Select(one => one.row)))
            {
                return (new(sheet.Rows[0], reader), 0);
            }

            best = candidates.MaxBy(one => one.row.Cells.Any(cell => cell.IsNumber) ? 0 : one.row.Cells.Length);
        }

        return (new(sheet, best.index, reader), best.Known);
    }

    public List<string> TextsAt(int column) => TextsAt(column, Rows);

    // Whole numbers beside words may stand in a title, or number the columns.
    private static bool BeginsWithFigures(IEnumerable<SheetRow> rows) =>
        rows.TakeWhile(row => !IsOfFigures(row)).All(row => row.Cells.Any(cell => cell.IsNumber));

    private static bool IsOfFigures(SheetRow row) =>
        row.Cells.Any(cell => cell.IsFraction) || row.Cells.All(cell => cell.IsNumber);

    private List<string> TextsAt(int column, List<SheetRow> rows) =>
        [
            .. rows.Index()
                .Select(row => TextOver(column, row.Item, rows.ElementAtOrDefault(row.Index + 1)))
                .OfType<string>()
                .Distinct(),
        ];

    /// <summary>
    /// A heading reaches as far as it is merged. Where nothing is merged, as in a text file, one with headings under it
    /// reaches to the next.
    /// </summary>
    private string? TextOver(int column, SheetRow row, SheetRow? under)
    {
        var nearest = row.At(column) ?? (column < SheetLimits.MaxColumns ? row.Cells.LastOrDefault(IsLeft) : default);
        if (nearest is not { Text: not null } left || IsBlank(left, row))
        {
            return null;
        }

        var isOver = column < left.Column + left.Width;
        var mayReach = under is not null && !isOver && IsUnmerged() && !Rows.TakeWhile(IsAbove).Any(BeginsBetween);
        return isOver || (mayReach && HeadsSeveral(left, column, under!)) ? left.Text : null;

        bool IsAbove(SheetRow other) => other.Number < row.Number;

        // A heading reaches no further than the one above it does.
        bool BeginsBetween(SheetRow above) => above.Cells.Any(cell => cell.Column > left.Column && IsLeft(cell));

        bool IsLeft(Cell cell) => cell.Column <= column;

        bool IsUnmerged() => Array.TrueForAll(row.Cells, cell => cell.Width == 1);
    }

    // A dash is a minus beside a plus, and in a row of units means that there is none.
    private bool IsBlank(Cell cell, SheetRow row) =>
        cell.IsPlaceholder && row != Main && row.At(cell.Column - 1)?.Text != "+";

    private static bool HeadsSeveral(Cell upper, int column, SheetRow under) =>
        under.At(upper.Column)?.Text != upper.Text
        && Enumerable.Range(upper.Column, column - upper.Column + 1).All(at => under.At(at) is not null);

    private static bool BeginsWithDigit(Cell cell) => char.IsAsciiDigit(cell.Text[0]) || cell.IsNumber;

    // In a turned sheet, a column under a heading of its own, such as "Result", is no part of the names beside it.
    private bool MayJoin(SheetRow row) =>
        Rows.Count < mostRows
        && !(
            isTurned
            && row.Cells[0].Column <= Main.Cells[0].Column
            && reader.Read([Main.Cells[0].Text]) is not { NamesCharacteristic: true }
            && (
                reader.Read([row.Cells[0].Text]) is { Keys: [] or ["gauge"] }
                || Synonyms.Has("samples", row.Cells[0].Text)
            )
        );

    // A title, or the lot's particulars, may stand right above the headings too.
    private bool StandsOver(SheetRow row)
    {
        var under = Rows[0];
        var belonging = row.Cells.Count(cell =>
            under.At(cell.Column)?.Text == cell.Text
            || HeadingReader.IsGroup(cell.Text)
            || reader.Vocabulary.Read(cell.Text) is not null
        );
        var leavesGap = row.Cells.Any(cell =>
            under.At(cell.Column) is null && reader.Vocabulary.Read(cell.Text) is { Keys: not [] }
        );
        var isOfParticulars = row.Cells.Any(cell =>
            BeginsWithDigit(cell)
            || cell.Text[^1] == ':'
            || Synonyms.Has("failed", cell.Text)
            || Synonyms.Has("passed", cell.Text)
        );
        var isTitle =
            row.Cells is [var only]
            && only.Column <= under.Cells[0].Column
            && (HeadingReader.IsGroup(only.Text) || reader.Vocabulary.Read(only.Text) is not { Keys: [] });
        var givesUnits = !isTurned && row.Cells.Length == 2 && TitleUnits.Labelled(row).Any();
        return !isOfParticulars && !isTitle && !givesUnits && (leavesGap || belonging * 2 >= row.Cells.Length);
    }

    private bool StandsUnder(SheetRow row)
    {
        var additions = row
            .Cells.Where(cell =>
                !cell.IsPlaceholder
                && cell.Text != Rows[^1].At(cell.Column)?.Text
                && reader.Vocabulary.Read(cell.Text) is not { Keys: ["units"] }
            )
            .ToList();
        if (NumbersReadings(additions))
        {
            return true;
        }

        var isSection =
            row.Cells is [var only] && only.Column == Main.Cells[0].Column && ProcessStage.In(only.Text) is not null;
        if (isSection || additions.Exists(cell => BeginsWithDigit(cell) || IsReadingInWords(cell)))
        {
            return false;
        }

        var understood = additions.Count(cell => reader.Read(TextsAt(cell.Column, [.. Rows, row])) is not null);
        return understood * 2 > additions.Count || additions.Exists(cell => Qualifies(cell, row));
    }

    // "1 | 2 | 3" under one characteristic's name.
    private bool NumbersReadings(List<Cell> cells) =>
        reader.Vocabulary.IsOfMeasurements
        && !isTurned
        && cells is [var first, var second, ..]
        && cells.TrueForAll(cell => NumberedLabel.Of(cell.Text) is { Number.Length: < 3 })
        && (NumberedLabel.Of(first.Text)!.Number, NumberedLabel.Of(second.Text)!.Number) is ("1", "2")
        && Rows[^1].At(second.Column) is null
        && reader.Read(TextsAt(first.Column)) is { NamesCharacteristic: true };

    private bool IsReadingInWords(Cell cell) =>
        reader.Read(TextsAt(cell.Column))?.Keys.Any(reader.Vocabulary.KeysOfWords.Contains) == true
        && reader.Vocabulary.Read(cell.Text) is not { Keys: [], IsOfFigures: true }
        && !Synonyms.Has("result", cell.Text)
        && SheetUnit.Find(cell.Text) is null;

    /// <summary>
    /// Whether the word says which figure of a size its column holds. If it is not understood the column must not be
    /// read by the size's name alone.
    /// </summary>
    private bool Qualifies(Cell cell, SheetRow row)
    {
        if (
            Rows[^1].At(cell.Column) is not { } above
            || reader.Read(TextsAt(cell.Column)) is not { Keys: [var key, ..] }
            || key is "sample" or "ordinal" or "gauge" or "units"
        )
        {
            return false;
        }

        var isOneOfSeveral =
            above.Width > cell.Width || (Rows[^1].At(cell.Column + 1) is null && row.At(cell.Column + 1) is not null);
        return isOneOfSeveral || (reader.Vocabulary.IsOfMeasurements && !isTurned);
    }
}
