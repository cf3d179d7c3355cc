using SpringQms.Quality.Tracing;

namespace SpringQms.Server.Audit;

/// <summary>
/// Places a trace's boxes in columns, so that arrows run from left to right. An arrow that skips a column gets a gap of
/// its own there, and so never passes behind a box.
/// </summary>
internal sealed class TraceLayout
{
    public const int BoxWidth = 256;
    public const int BoxHeight = 60;
    public const int Gap = 64;
    private const int Margin = 10;

    private readonly Dictionary<string, Slot> boxes;
    private readonly List<Slot> slots;
    private readonly List<Arrow> arrows = [];

    public TraceLayout(Trace trace)
    {
        boxes = trace.Nodes.ToDictionary(node => node.Id, node => new Slot(node));
        slots = [.. boxes.Values];
        foreach (var edge in trace.Edges.OrderBy(edge => boxes[edge.From].Node!.Lot?.Opening.Stamp.At))
        {
            var (from, to) = (boxes[edge.From], boxes[edge.To]);
            var isBack = Leads(to, from, []);
            arrows.Add(new(edge, isBack ? [to, from] : [from, to], isBack));
        }

        AssignColumns();
        arrows.ForEach(AddGaps);
        Stack();
    }

    public int Width => slots.Max(slot => slot.X) + BoxWidth;

    public int Height => slots.Max(slot => slot.Y + slot.Height);

    public IEnumerable<(TraceNode Node, int X, int Y)> Boxes => boxes.Values.Select(box => (box.Node!, box.X, box.Y));

    public IReadOnlyList<Arrow> Arrows => arrows;

    private bool Leads(Slot from, Slot to, HashSet<Slot> seen) =>
        from == to
        || (seen.Add(from) && arrows.Any(arrow => arrow.Slots[0] == from && Leads(arrow.Slots[^1], to, seen)));

    private void AssignColumns()
    {
        while (arrows.Find(arrow => arrow.Slots[^1].Column <= arrow.Slots[0].Column) is { } cramped)
        {
            cramped.Slots[^1].Column = cramped.Slots[0].Column + 1;
        }

        // A box that nothing leads to stands next to the first box that it leads to.
        foreach (var leaving in arrows.GroupBy(arrow => arrow.Slots[0]).Where(from => from.Key.Column == 0).ToList())
        {
            leaving.Key.Column = leaving.Min(arrow => arrow.Slots[^1].Column) - 1;
        }
    }

    // The arrows from one box share a gap, or a wire lot's dozen arrows would take a dozen.
    private void AddGaps(Arrow arrow)
    {
        var (from, to) = (arrow.Slots[0], arrow.Slots[^1]);
        for (var column = from.Column + 1; column < to.Column; column++)
        {
            var gap = slots.Find(slot => slot.Source == from && slot.Column == column);
            if (gap is null)
            {
                slots.Add(gap = new(null) { Source = from, Column = column });
            }

            arrow.Slots.Insert(arrow.Slots.Count - 1, gap);
        }
    }

    /// <summary>Sorts each column by where its neighbours stand, in three passes, so that few arrows cross.</summary>
    private void Stack()
    {
        var columns = slots.GroupBy(slot => slot.Column).OrderBy(column => column.Key).ToList();
        var tallest = columns.Max(column => column.Sum(slot => slot.Height + Margin));
        var steps = arrows.SelectMany(arrow => arrow.Slots.Zip(arrow.Slots.Skip(1))).ToList();
        var before = steps.ToLookup(step => step.Second, step => step.First);
        var after = steps.ToLookup(step => step.First, step => step.Second);
        columns.ForEach(column => Place(column, before));
        columns.AsEnumerable().Reverse().ToList().ForEach(column => Place(column, after));
        columns.ForEach(column => Place(column, before));

        void Place(IEnumerable<Slot> column, ILookup<Slot, Slot> neighbours)
        {
            var sorted = column
                .OrderBy(slot => neighbours[slot].DefaultIfEmpty(slot).Average(other => other.Middle))
                .ToList();
            var y = (tallest - sorted.Sum(slot => slot.Height + Margin)) / 2;
            foreach (var slot in sorted)
            {
                slot.Y = y;
                y += slot.Height + Margin;
            }
        }
    }

    /// <param name="Slots">The boxes at its ends and the gaps between them, from left to right.</param>
    /// <param name="IsBack">Whether it points to the left, as when split springs are merged back.</param>
    internal sealed record Arrow(TraceEdge Edge, List<Slot> Slots, bool IsBack);

    /// <summary>The place of a box or, without a node, of a gap that arrows pass through.</summary>
    internal sealed class Slot(TraceNode? node)
    {
        public TraceNode? Node => node;

        /// <summary>For a gap, the box that its arrows come from.</summary>
        public Slot? Source { get; init; }

        public int Column { get; set; }

        public int X => Column * (BoxWidth + Gap);

        public int Y { get; set; }

        public int Height => node is null ? Margin : BoxHeight;

        public int Middle => Y + Height / 2;
    }
}
