using SpringQms.Calculations.Units;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>What a tester recorded of one spring, in all its cycles.</summary>
internal sealed record TestedSpring(Text Place, List<(double Travel, double Force)> Points)
{
    /// <summary>The columns that are not understood, each with how many times in turn it takes a value.</summary>
    public List<(Text Place, int Runs)> Unread { get; } = [];
}

/// <summary>
/// Sorts the points of a tester's file by spring. Springs may stand side by side, one under another, on sheets of
/// their own, or be told apart by a column.
/// </summary>
internal sealed class TestedSprings
{
    private const int MostSprings = 1000;

    // A header that is repeated on each page cuts a stroke; the next page goes on within this share of its travel.
    private const double Gap = 0.2;

    // Below this share of its greatest force a spring is unloaded, so what follows may be another spring.
    private const double Unloaded = 0.02;

    private readonly CurveFigures figures = new();
    private readonly OrderedDictionary<(string? Sheet, string Name, int Side), TestedSpring> springs = [];
    private readonly List<Text> notes;
    private bool hasUnnamed;

    // The name of the spring in the block before, which a further page or cycle keeps.
    private string lastName = "";

    private TestedSprings(List<Text> notes) => this.notes = notes;

    public IReadOnlyList<TestedSpring> All => springs.Values;

    /// <summary>The blocks that hold curves, and not results.</summary>
    public IReadOnlyList<CurveBlock> Curves { get; private set; } = [];

    public UnitSystem Units => figures.Units!.Value;

    /// <summary>
    /// Whether nothing in the file says that its curves are of several springs, and not of several cycles.
    /// </summary>
    public bool MayBeOne => hasUnnamed && springs.Count > 1;

    /// <summary>Whether the file says that its strokes are cycles, and so are of one spring.</summary>
    public bool NamesCycles { get; private set; }

    public static Result<TestedSprings> Read(List<CurveBlock> blocks, List<Text> notes)
    {
        var read = new TestedSprings(notes);
        var faults = read.figures.Faults;

        // A table of results has one row for each specimen. Alone in a file, such a column only counts the points.
        var isOfResults = blocks.ToLookup(HasRowPerSpecimen);
        var curves = isOfResults[false].Any() ? isOfResults[false].ToList() : blocks;
        read.Curves = curves;
        notes.AddRange(
            blocks
                .Except(curves)
                .Select(block =>
                    block
                        .Sheet.RowAt(block.Header.Row.Number)
                        .Says(Translate("not read, because it is a table of results and not a curve"))
                )
        );
        foreach (var block in curves.TakeWhile(_ => faults.Count == 0))
        {
            read.Add(block);
        }

        if (faults.Count == 0 && !read.All.Any(spring => spring.Points.Count > 1))
        {
            faults.Add(JsonFile.Unreadable(Translate("a curve needs at least two points")));
        }

        return faults.Count > 0 ? faults : read;
    }

    private static bool HasRowPerSpecimen(CurveBlock block) =>
        block.Header.Of(CurveHeader.Specimen) is [var column, ..] && Runs(block, column) == block.Rows.Count;

    private static int Runs(CurveBlock block, CurveColumn column)
    {
        var texts = block.Rows.Select(row => row.At(column.Index)?.Text).OfType<string>().ToList();
        return texts.Where((text, at) => at == 0 || text != texts[at - 1]).Count();
    }

    private void Add(CurveBlock block)
    {
        if (block.Rows.Find(row => row.Width > block.Header.Row.Width) is { } wide)
        {
            figures.Faults.Add(SheetTable.Overflow(block.Sheet.RowAt(wide.Number)));
            return;
        }

        var travels = figures.Read(block, CurveHeader.Travel, Unit.Length);
        var forces = figures.Read(block, CurveHeader.Force, Unit.Force);
        if (figures.Faults.Count == 0 && travels.Count != 1 && travels.Count != forces.Count)
        {
            figures.Faults.Add(JsonFile.Unreadable(Translate("a curve needs one column of travel and one of force")));
        }

        if (figures.Faults.Count > 0)
        {
            return;
        }

        lastName = NameOf(block, travels[0].Values);
        var over = forces.Count > 1 ? CurveNames.Over(block, forces.Count) : null;
        var areCycles = over?.TrueForAll(CurveNames.IsOfCycle) == true;
        NamesCycles |= areCycles || block.Header.Of(CurveHeader.Cycle) is not [];
        NamesCycles |= CurveNames.IsOfCycle(CurveNames.Above(block) ?? "");
        var specimens = HasRowPerSpecimen(block) ? [] : block.Header.Of(CurveHeader.Specimen);
        hasUnnamed |= forces.Count > 1 && over is null && specimens.Count < 2 && !block.Header.IsNumbered;
        var unread = UnreadColumns(block);
        for (var side = 0; side < forces.Count && figures.Faults.Count == 0; side++)
        {
            var specimen = specimens.ElementAtOrDefault(specimens.Count == 1 ? 0 : side);
            var travel = travels[travels.Count == 1 ? 0 : side];
            var touched = AddPoints(block, travel, forces[side], specimen, areCycles ? 0 : side, forces.Count > 1);
            if (specimen is null)
            {
                touched?.Unread.AddRange(unread);
            }
        }
    }

    private List<(Text Place, int Runs)> UnreadColumns(CurveBlock block)
    {
        var unknown = block.Header.Columns.Where(column => column.Key is null).ToList();
        var places = unknown.ConvertAll(column => block.Sheet.ColumnAt(column.Index).Quoting(column.Cell.Text));
        notes.AddRange(
            places.Select(place => place.Says(Translate("not read, because the heading is not recognised")))
        );
        return [.. places.Zip(unknown.Select(column => Runs(block, column)))];
    }

    private string NameOf(CurveBlock block, double?[] travels)
    {
        var name = CurveNames.Above(block);
        var before = springs.GetValueOrDefault((block.Sheet.Name, lastName, 0));
        if (before is null)
        {
            return name is null || CurveNames.IsOfCycle(name) ? "" : name;
        }

        var (first, last) = (before.Points[0].Travel, before.Points[^1].Travel);
        var goesOn = Math.Abs(travels[0] - last ?? double.NaN) < Gap * Math.Abs(last - first) && IsUnderLoad(before);
        if (name is null ? goesOn : CurveNames.IsOfCycle(name))
        {
            return lastName;
        }

        // Two curves under one name may be two springs, or one that was tested twice.
        var isOwnName = name is not null && !springs.ContainsKey((block.Sheet.Name, name, 0));
        hasUnnamed |= !isOwnName;
        return isOwnName ? name! : $"{block.Rows[0].Number}";
    }

    private static bool IsUnderLoad(TestedSpring spring) =>
        Math.Abs(spring.Points[^1].Force) > Unloaded * spring.Points.Max(point => Math.Abs(point.Force));

    /// <returns>The spring of the last point.</returns>
    private TestedSpring? AddPoints(
        CurveBlock block,
        (CurveColumn Column, double?[] Values) travel,
        (CurveColumn Column, double?[] Values) force,
        CurveColumn? specimen,
        int side,
        bool mayEndEarly
    )
    {
        var name = lastName;
        TestedSpring? spring = null;
        foreach (var (at, row) in block.Rows.Index())
        {
            // A specimen may be named only in its first row.
            name = (specimen is null ? null : row.At(specimen.Index)?.Text) ?? name;
            if ((travel.Values[at], force.Values[at]) is not ({ } way, { } load))
            {
                if (mayEndEarly && force.Values[at] is null)
                {
                    continue;
                }

                var empty = travel.Values[at] is null ? travel.Column : force.Column;
                figures.Faults.Add(CurveFigures.NotANumber(block, row, empty));
                break;
            }

            var key = (block.Sheet.Name, name, side);
            if (!springs.TryGetValue(key, out spring))
            {
                springs.Add(key, spring = new(block.PlaceOf(row, force.Column), []));
            }

            spring.Points.Add((way, load));
            if (springs.Count > MostSprings)
            {
                figures.Faults.Add(
                    InputCodes.OutOfRange,
                    null,
                    Translate($"the file has more than {MostSprings} curves; split it into several files")
                );
                break;
            }
        }

        return spring;
    }
}
