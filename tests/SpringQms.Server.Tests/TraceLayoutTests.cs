using SpringQms.Quality.Tracing;
using SpringQms.Server.Audit;

namespace SpringQms.Server.Tests;

public class TraceLayoutTests
{
    [Fact]
    public void no_box_covers_another_or_an_arrow_and_only_a_circle_points_back()
    {
        string[] arrows = ["wire a", "wire c", "a b", "b a", "b c", "a c", "gauge c", "c shipment"];
        var edges = arrows.Select(arrow => arrow.Split(' ')).Select(ends => new TraceEdge(ends[0], ends[1])).ToList();
        var nodes = edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct();

        var layout = new TraceLayout(new([.. nodes.Select(id => new TraceNode(id, TraceKind.Lot, id))], edges, []));

        var slots = layout.Arrows.SelectMany(arrow => arrow.Slots).Distinct().ToList();
        Assert.Equal(
            ["wire 0", "a 1", "c 3", "b 2", "gauge 2", "shipment 4"],
            layout.Boxes.Select(box => $"{box.Node.Id} {box.X / (TraceLayout.BoxWidth + TraceLayout.Gap)}")
        );
        Assert.Equal(new("b", "a"), Assert.Single(layout.Arrows, arrow => arrow.IsBack).Edge);
        Assert.All(layout.Arrows, arrow =>
            Assert.Equal(arrow.Slots[^1].Column - arrow.Slots[0].Column + 1, arrow.Slots.Count)
        );
        Assert.All(slots, slot =>
            Assert.Single(slots, other => other.X == slot.X && other.Y <= slot.Y && slot.Y < other.Y + other.Height)
        );
    }
}
