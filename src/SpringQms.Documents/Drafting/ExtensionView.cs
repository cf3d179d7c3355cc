using SpringQms.Calculations.Extension;

namespace SpringQms.Documents.Drafting;

/// <summary>An extension spring with its hooks. Its length is measured inside them.</summary>
internal sealed class ExtensionView(ViewSpace space)
{
    private readonly Hook? hook = space.Sizes.Drawing.Spring!.Extension!.Hook;

    private double Wire => Helix.WireOf(space.Sizes).Along * space.Scale;

    /// <summary>Hooks that the drawing does not describe are only hinted at.</summary>
    private Pen Pen => hook is null ? Pen.Thin : Pen.Outline;

    public void Draw()
    {
        var sizes = space.Sizes;
        var longest = Enumerable.Range(1, 3).Max(point => sizes[$"length{point}"]);
        var tallest = Math.Max(sizes["outerDiameter"], sizes["hookMeanDiameter"] + Helix.WireOf(sizes).Along);
        space.Fit(Math.Max(longest, sizes["freeLength"]), tallest, marginAcross: 32);
        var length = space["freeLength"];
        var body = Math.Min(space["bodyLength"], length);
        var reach = (length - body) / 2;
        var start = space.Room.Middle.Moved(-Math.Max(longest * space.Scale, length + 12) / 2, 6);
        var end = start.Moved(length, 0);
        var turns = sizes["activeCoils"];
        var helix = Helix.Of(space, turns, wound =>
            (Wire / 2 + (body - Wire) * wound / turns, space["meanDiameter"] / 2)
        );
        var sections = helix.Draw(space.Sheet, start.Moved(reach, 0), body);
        if (reach > Wire / 4)
        {
            Hooks(start, end, reach);
        }

        var below = start.Y - tallest * space.Scale / 2 - 15;
        space.Sheet.Line(Pen.Axis, start.Moved(-Wire - 3, 0), end.Moved(Wire + 3, 0));
        helix.NameWire(space, sections, start.Y);
        CompressionViews.Diameter(space, start, end.X - reach - Wire / 2, end.X + Wire + 9);
        space.Across("freeLength", start, end, below);
        LoadDiagramView.Aligned(space, start, end, direction: 1);
    }

    private void Hooks(Point start, Point end, double reach)
    {
        var opening = hook?.Position == HookPosition.OppositeSides ? -1 : 1;
        Loop(point => start.Moved(point.X, point.Y), reach);
        if (hook?.Position == HookPosition.RightAngle)
        {
            space.Sheet.Shape(Pen, new Box(end.X - reach, end.Y - Wire / 2, end.X + Wire, end.Y + Wire / 2).Corners);
        }
        else
        {
            Loop(point => end.Moved(-point.X, opening * point.Y), reach);
        }
    }

    /// <summary>Laid out with its inner edge at the origin and the body to the right.</summary>
    private void Loop(Func<Point, Point> placed, double reach)
    {
        var isHeld = hook?.Form is HookForm.Insert or HookForm.Plug;
        var usual = isHeld ? Math.Min(space["meanDiameter"], reach / 2 + Wire) : space["meanDiameter"];
        var radius = (space["hookMeanDiameter"] is > 0 and var drawn ? drawn : usual) / 2;
        var centre = new Point(radius - Wire / 2, 0);
        var gap = space.Sizes.Find("hookGap") * space.Scale ?? space["outerDiameter"] / 3; // OST 4.8
        var tip = 360 - DegreesTo(reach - gap - centre.X, radius);
        var hasShank = reach > centre.X + radius + Wire / 2;
        var isCentred = isHeld || hook?.Form == HookForm.Centred;
        var root = isCentred
            ? DegreesTo(reach - centre.X, radius)
            : Math.Max(hasShank ? 90 : 60, DegreesTo(reach - centre.X, radius));
        tip = Math.Clamp(tip, 200, 320);
        Point[] outer = Shapes.Arc(centre, radius + Wire / 2, root, tip);
        Point[] inner = Shapes.Arc(centre, radius - Wire / 2, tip, root);
        space.Sheet.Line(
            Pen,
            [
                .. Shank(outer[0], Wire / 2)
                    .Concat(outer)
                    .Concat(inner)
                    .Concat(Shank(inner[^1], -Wire / 2))
                    .Select(placed),
            ]
        );
        if (isHeld)
        {
            var bore = space["innerDiameter"] / 2;
            space.Sheet.Shape(Pen, [.. new Box(reach, -bore, reach + 2 * Wire, bore).Corners.Select(placed)]);
        }

        Point[] Shank(Point from, double side) => from.X < reach ? [new(reach, isCentred ? side : from.Y)] : [];
    }

    /// <summary>Where a circle about the origin reaches so far along the axis.</summary>
    private static double DegreesTo(double along, double radius) =>
        double.RadiansToDegrees(Math.Acos(Math.Clamp(along / radius, -1, 0.97)));
}
