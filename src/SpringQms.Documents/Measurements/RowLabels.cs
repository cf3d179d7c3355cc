using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Reads the labels of a table's rows. Where the characteristics run down, these are the user's column headings, and a
/// column is a reading only if its heading says so.
/// </summary>
internal sealed class RowLabels
{
    private readonly SheetTable table;
    private readonly IReadOnlyList<Column> figures;
    private readonly PassFailColumns passFail;
    private readonly List<int> columns;
    private readonly int? attempts;
    private readonly Dictionary<string, LabelMeaning> meanings = [];

    /// <param name="figures">The columns of the part's numeric characteristics.</param>
    public RowLabels(SheetTable table, IReadOnlyList<Column> figures, PassFailColumns passFail)
    {
        this.table = table;
        this.figures = figures;
        this.passFail = passFail;
        var objected = table.AllColumns.Where(column => column.Heading?.Objection is not null).Select(one => one.Index);
        var first = figures
            .Concat(passFail.Columns)
            .Select(one => one.Index)
            .Concat(objected)
            .DefaultIfEmpty(int.MaxValue)
            .Min();
        var named = table
            .AllColumns.Where(column =>
                SheetTable.IsLabel(column.Heading) && (column.Index < first || !table.Sheet.IsTurned)
            )
            .Select(column => column.Index)
            .ToList();
        var before = table.AllColumns.Where(column => column.Index < first).ToList();
        var unnamed = before.Where(column =>
            column.Title == ""
            && !HoldsReadingsWithoutHeading(column)
            && (named is [] || named.Exists(corner => Math.Abs(corner - column.Index) <= 2) && table.Sheet.IsTurned)
        );
        columns = [.. named.Union(unnamed.Select(column => column.Index)).Order()];
        if (columns is [] && before.Find(HoldsLabels) is { } corner)
        {
            columns = [corner.Index];
        }

        attempts = Retests.AttemptColumn(table, columns);
        Columns = attempts is { } counted ? [.. columns.Union([counted])] : columns;
        columns = attempts is null ? columns : ColumnsOfSprings();
    }

    /// <summary>The columns that hold the labels.</summary>
    public IReadOnlyList<int> Columns { get; }

    public List<LabelledRow> Read()
    {
        var groups = new string?[columns.Count];
        var read = table.Rows.Select(row => Read(row, TextsOf(row, groups))).ToList();
        var rows = table.Sheet.IsTurned ? read : TableFoot.Mark(read, MayBeSample);
        if (rows.Exists(one => one is { IsSample: true, IsExtreme: false } && HasReadings(one.Row)))
        {
            return rows;
        }

        // Words of passing beside a column of figures are verdicts, whatever stands over them.
        var open = rows.FindAll(one => figures is [] ? HasReadings(one.Row) : HasFigures(one.Row));
        return LastResortReadings.Among(rows, open.FindAll(one => table.ChoiceFor([one.Label], one.Row)?.Role is null));
    }

    // Beside the numbers of the springs and of their measurements, a running number only counts the rows.
    private List<int> ColumnsOfSprings()
    {
        var others = columns.FindAll(column => column != attempts);
        var named = table.AllColumns.Where(column => Synonyms.Has("samples", column.Title)).Select(one => one.Index);
        return others.Intersect(named).ToList() is [_, ..] ofSprings ? ofSprings : others;
    }

    private bool HoldsReadingsWithoutHeading(AnyColumn column) =>
        table.Header.IsMissing && table.Rows.Any(row => row.At(column.Index)?.IsFraction == true);

    private bool MayBeSample(LabelledRow one) =>
        Meaning(one.Row.Cells[0].Text).Role == ColumnRole.Reading
        || figures.Any(column => one.Filled(column.Index) is { } cell && !char.IsLetter(cell.Text[0]))
        || passFail.AreFilledIn(one.Row);

    private bool HasReadings(SheetRow row) => HasFigures(row) || passFail.AreFilledIn(row);

    private bool HasFigures(SheetRow row) =>
        figures.Any(column =>
            row.At(column.Index) is { } cell && (cell.Kind != CellKind.Text || cell.Text.Any(char.IsAsciiDigit))
        );

    private bool HoldsLabels(AnyColumn column)
    {
        var cells = table.Rows.Take(SheetLimits.MaxColumns).Select(row => row.At(column.Index)).OfType<Cell>().ToList();
        var holdsHeadings = table.Sheet.IsTurned && cells.Exists(cell => cell.Text == "1" || !cell.IsNumber);
        return column.Heading is null && (holdsHeadings || cells.Exists(SaysWhatItIs));

        bool SaysWhatItIs(Cell cell) =>
            table.Reader.ChoiceFor([cell.Text])?.Role is not null
            || (NumberedLabel.Of(cell.Text)?.Words != "" && Meaning(cell.Text).Role is not (null or ColumnRole.Remark));
    }

    /// <summary>An upper heading reaches over the lower ones up to the next.</summary>
    private List<string> TextsOf(SheetRow row, string?[] groups)
    {
        var own = columns.ConvertAll(column => row.At(column) is { IsPlaceholder: false } cell ? cell.Text : null);
        for (var level = 0; level < own.Count; level++)
        {
            var hasLower = table.Sheet.IsTurned && own.Skip(level + 1).Any(text => text is not null);
            groups[level] = hasLower ? own[level] ?? groups[level] : null;
            own[level] ??= groups[level];
        }

        return [.. own.OfType<string>().Distinct()];
    }

    private LabelledRow Read(SheetRow row, List<string> written)
    {
        var label = HeadingReader.TitleOf(written);
        var texts = written.ConvertAll(text => Retests.SpringIn(text) ?? text);
        var said = texts.ConvertAll(Meaning);
        var choice = table.ChoiceFor(written, row);
        if (choice?.Field is { } field && table.Sheet.IsTurned)
        {
            return new(row, label, ColumnRole.Remark) { HoldsSampleNumbers = field == MeasurementColumns.Sample };
        }

        if (choice?.Role is null && table.Sheet.IsTurned && NumberingRows.Read(table, row, texts) is { } numbering)
        {
            return numbering;
        }

        // A limit under "Actual" is the least or the greatest reading.
        var isExtreme =
            said.Exists(one => one.IsExtreme)
            || (
                said.Exists(one => one is { Role: ColumnRole.Reading, Number: null })
                || (texts is [var top, _] && Synonyms.Has("result", top))
            ) && said[^1].Role is ColumnRole.Least or ColumnRole.Most;
        var role = choice?.Role ?? (isExtreme ? ColumnRole.Reading : RoleOf(row, texts, said));
        var isCalled = choice?.Role is not null || isExtreme || said.Exists(one => one.Role == ColumnRole.Reading);
        var names = texts.Zip(said, (text, one) => one.IsKnown ? one.Number : text).OfType<string>();
        return new(row, label, role)
        {
            Unit = choice?.Unit is { } chosen
                ? SheetUnit.Find(chosen)
                : said.FindLast(one => one.Unit is not null)?.Unit,
            HoldsUnits = choice?.Role is null && said.Exists(one => one.HoldsUnits),
            IsExtreme = isExtreme,
            IsRetest = !texts.SequenceEqual(written) || (attempts is { } at && Retests.AttemptIn(row.At(at)) > 1),
            Spring = HeadingReader.TitleOf(names),
            IsNamedSample = role == ColumnRole.Reading && (isCalled || label.Any(char.IsAsciiDigit)),
        };
    }

    private ColumnRole? RoleOf(SheetRow row, List<string> texts, List<LabelMeaning> said)
    {
        // The lowest word decides: "min" under "By drawing" is a limit.
        if (said.FindLast(one => one.Role is not (null or ColumnRole.Reading)) is { } lowest)
        {
            return lowest.Role;
        }

        var isCalledReading = said.Exists(one => one.Role == ColumnRole.Reading);
        if (!HasReadings(row) && !isCalledReading)
        {
            return ColumnRole.Remark;
        }

        if (table.Sheet.IsTurned)
        {
            var namesStage = texts.Exists(text => ProcessStage.In(text) is not null);
            return said.TrueForAll(one => one.IsKnown) && (isCalledReading || namesStage) ? ColumnRole.Reading : null;
        }

        var isUnderstood = texts.Zip(said).All(one => one.Second.IsKnown || NamesSample(one.First));
        return SaidElsewhere(row) ?? (isUnderstood ? ColumnRole.Reading : null);

        static bool NamesSample(string text) => text.Length <= 2 || text.Any(char.IsAsciiDigit);
    }

    /// <summary>A column that is not understood may hold the word that says what the row is.</summary>
    private ColumnRole? SaidElsewhere(SheetRow row)
    {
        var unread = table.AllColumns.Where(column => column.Heading is null || column.Index == row.Cells[0].Column);
        var roles = unread
            .Where(column => !passFail.Columns.Exists(checks => checks.Index == column.Index))
            .Select(column => row.At(column.Index))
            .Where(cell => cell is { IsNumber: false })
            .Select(cell => (IsFirst: cell!.Value.Column == row.Cells[0].Column, Meaning(cell.Value.Text).Role));
        return roles
            .FirstOrDefault(one =>
                one.Role is ColumnRole.Nominal or ColumnRole.Deviation or ColumnRole.Tolerance
                || (one.IsFirst && one.Role is not (null or ColumnRole.Reading or ColumnRole.Verdict))
            )
            .Role;
    }

    private LabelMeaning Meaning(string text) =>
        meanings.TryGetValue(text, out var known) ? known : meanings[text] = LabelMeaning.Of(text, table.Reader);
}
