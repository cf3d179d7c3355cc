using System.Text.RegularExpressions;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Finds the numbers and the verdicts that a sheet holds beside its readings, and that could fail a spring. A verdict
/// of failure is no difference where a reading bears it out.
/// </summary>
internal sealed partial class UnreadDifferences(SampleStatements said, SheetReadings found, Verification verification)
{
    private readonly Dictionary<string, bool> ofRejects = [];

    private readonly HashSet<string> failedKeys =
    [
        .. found.Readings.Select(one => one.Reading).Where(verification.Fails).Select(one => one.Characteristic),
        .. found.Checks.Where(check => check.Failed > 0).Select(check => check.Characteristic),
    ];

    private readonly HashSet<string> failedLabels =
    [
        .. found.Samples.Where(one => one.Label != "" && Fails(one, verification)).Select(one => one.Label),
    ];

    /// <summary>Whether the sheet says that a sample's measurement does not count.</summary>
    public static bool IsInvalid(SheetSample sample, SampleStatements said)
    {
        // Where each characteristic has a mark of its own, one mark does not speak for the whole spring.
        var marks = sample.Unread.Select(one => one.Cell).ToList();
        return marks.Exists(cell =>
            (VerdictWords.IsVoid(cell.Text) || (IsOfValidity(cell) && VerdictWords.IsNo(cell.Text)))
            && marks.Count(other => other.Heading == cell.Heading) == 1
            && (!cell.Heading.Contains(" / ", StringComparison.Ordinal) || sample.Values.Count == 1)
        );

        bool IsOfValidity(HeadedCell cell) => said.SubjectOf(cell.Heading) == Subject.Validity;
    }

    /// <param name="taken">The samples of this sheet that are to be stored.</param>
    /// <param name="beside">Its unread cells that belong to no one sample.</param>
    public IEnumerable<Text> Differences(IReadOnlyList<SheetSample> taken, IReadOnlyList<UnreadCell> beside)
    {
        var withPluses = taken
            .SelectMany(sample => sample.Unread)
            .Where(one => one.Cell.Text == "+")
            .DistinctBy(one => one.Cell.Cell.Column)
            .ToList();
        var cells = taken
            .SelectMany(sample => CellsOf(sample).Select(cell => (Unread: cell, IsBorneOut: IsBorneOut(cell, sample))))
            .Concat(beside.Select(cell => (Unread: cell, IsBorneOut: IsBorneOut(cell, null))))
            .ToList();
        var verdicts =
            from one in cells
            where !one.IsBorneOut && Rejects(one.Unread)
            let headed = one.Unread.Cell
            let isMeasured = headed.Cell.IsNumber && Fraction().IsMatch(headed.Text)
            select headed.Place.Says(isMeasured ? NotRead(headed.Text) : Failures.Unexplained(headed.Text));
        var numbers = cells
            .Select(one => one.Unread)
            .Where(IsUnreadNumber)
            .DistinctBy(unread => unread.Cell.Heading)
            .Select(unread => unread.Cell.Place.Says(NotRead(unread.Cell.Text)));
        var labels =
            from sample in taken
            where VerdictWords.Rejects(sample.Label) && !Fails(sample, verification)
            select sample.Place.Says(Failures.Unexplained(sample.Label));
        return [.. verdicts, .. labels, .. numbers];

        // A dash is usually an empty cell, but among pluses it is a minus.
        IEnumerable<UnreadCell> CellsOf(SheetSample sample) =>
            sample.Unread.Concat(
                from plus in withPluses
                let cell = sample.Row.At(plus.Cell.Cell.Column)
                where cell is { IsPlaceholder: true, Text.Length: 1 }
                select plus with
                {
                    Cell = plus.Cell with { Cell = cell!.Value },
                }
            );
    }

    /// <summary>A verdict on the whole lot, above the table or below it.</summary>
    public IEnumerable<Text> OutsideTable(IReadOnlySet<(int, int)> judged, Func<(int Row, int Column), bool> isOwn) =>
        Rejections(said.Sheet, cell =>
            failedKeys.Count == 0
            && !judged.Contains((cell.Row, cell.Column))
            && !said.IsOfTable(cell)
            && isOwn((cell.Row, cell.Column))
        );

    /// <summary>A difference for each of these cells whose words reject springs.</summary>
    public static IEnumerable<Text> Rejections(Sheet sheet, Func<Cell, bool> isConcerned) =>
        from row in sheet.Rows
        from cell in row.Cells.Index()
        where RejectsAll(cell.Item.Text, row.Cells.ElementAtOrDefault(cell.Index + 1).Text) && isConcerned(cell.Item)
        select sheet.CellAt(cell.Item.Row, cell.Item.Column).Says(Failures.Unexplained(cell.Item.Text));

    /// <param name="next">The next cell of its row, which may hold the number of rejects.</param>
    private static bool RejectsAll(string text, string? next) =>
        text.Any(char.IsLetter)
        && VerdictWords.Rejects(text)
        && !VerdictWords.IsChoice(text.Split(':')[^1])
        && !(next is null ? text.EndsWith(':') : VerdictWords.IsNo(next.Split(' ')[0]) || next is "-" or "—");

    public static Text NotRead(string text) =>
        Translate(
            $"\"{FaultList.Quote(text)}\" is not read, nor is anything else under this heading; say which "
                + $"characteristic the heading means, or mark it as a remark if it holds no readings"
        );

    private static bool Fails(SheetSample sample, Verification verification) =>
        sample.Checks.Any(check => check.HasFailed) || sample.Values.Any(verification.Fails);

    /// <summary>Under such a heading a plus or a tick marks a reject.</summary>
    private bool IsOfRejects(string heading) =>
        ofRejects.TryGetValue(heading, out var known) ? known : ofRejects[heading] = NamesRejects(heading);

    private static bool NamesRejects(string heading) =>
        VerdictWords.IsFail(heading)
        || VerdictWords.NamesDefect(heading)
        || (VerdictWords.Rejects(heading) && !heading.Contains('/', StringComparison.Ordinal));

    private bool IsBorneOut(UnreadCell cell, SheetSample? sample) =>
        sample is null
            ? cell.Key is { } key && failedKeys.Contains(key)
            : Fails(sample, verification) || (sample.Values is [] && failedLabels.Contains(sample.Label));

    private bool Rejects(UnreadCell unread)
    {
        var (heading, text) = (unread.Cell.Heading.Split(" / ")[^1], unread.Cell.Text);
        var isGood = VerdictWords.IsPass(text) || VerdictWords.IsYes(text);
        return said.SubjectOf(unread.Cell.Heading) switch
        {
            Subject.Part or Subject.Spring or Subject.Lot or Subject.Person or Subject.Gauge => false,
            Subject.Validity => !isGood,
            _ when VerdictWords.IsChoice(text) => false,
            _ when IsOfRejects(heading) => !VerdictWords.IsNo(text)
                && !(VerdictWords.IsPass(text) && text.Any(char.IsLetter))
                && !VerdictWords.IsNone(text),
            Subject.Verdict => !isGood,
            null when unread.Role == ColumnRole.Verdict || VerdictWords.IsPass(heading) => !isGood,
            Subject.Remark when !IsUnreadNumber(unread) => !Remarks.IsHarmless(text),
            _ => VerdictWords.Rejects(text) || VerdictWords.NamesDefect(text),
        };
    }

    private bool IsUnreadNumber(UnreadCell unread)
    {
        var cell = unread.Cell.Cell;
        var heading = unread.Cell.Heading.Split(" / ")[^1];
        return said.SubjectOf(unread.Cell.Heading) switch
        {
            Subject.Remark => cell.Kind != CellKind.Date && Fraction().IsMatch(WrittenTime.WithoutDays(cell.Text)),
            null when VerdictWords.IsFail(heading) || VerdictWords.IsPass(heading) => false,
            null => unread.Role is null && (cell.IsNumber || Amount().IsMatch(cell.Text)),
            _ => false,
        };
    }

    [GeneratedRegex(@"(?<![\p{L}0-9.-])[0-9]+[.,][0-9]+(?![.0-9])")]
    private static partial Regex Fraction();

    // A number with a unit, or several numbers.
    [GeneratedRegex(
        @"^(HRC|HV|HB|[Ø⌀<>≤≥~≈+−-])? ?[0-9]+([.,][0-9]+)?( ?[\p{L}°%*]{1,5}\.?|([;/ ]+[0-9]+[.,][0-9]+)+)?$"
    )]
    private static partial Regex Amount();
}
