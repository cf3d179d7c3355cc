using SpringQms.Calculations.Helical;

namespace SpringQms.Documents.Drafting;

/// <summary>A torsion spring in section and from its end, with its true hand and the angle between its legs.</summary>
internal static class TorsionView
{
    public static void Draw(ViewSpace space)
    {
        var sizes = space.Sizes;
        var outer = sizes["outerDiameter"];
        var stated = sizes.Find("legsLength") / 2 ?? sizes.Find("arm");
        var leg = stated ?? outer * 0.8;
        var reach = double.Hypot(leg, outer / 2);
        var opening = sizes.Find("freeAngle") ?? ((180 - 360 * sizes["activeCoils"]) % 360 + 360) % 360;
        space.Fit(sizes["bodyLength"] + 2 * reach, Math.Max(outer, reach + outer / 2), marginAcross: 50, marginUp: 24);

        var (body, wire, turns) = (space["bodyLength"], space["wireDiameter"], sizes["activeCoils"]);
        var axis = space.Room.Top - 4 - Math.Max(space["outerDiameter"] / 2, opening > 180 ? reach * space.Scale : 0);
        var start = new Point(
            space.Room.Middle.X - (body + 2 * reach * space.Scale + 30) / 2,
            Math.Max(axis, space.Room.Middle.Y)
        );
        var isLeft = sizes.Drawing.Spring!.Torsion!.Hand == Hand.Left;
        var helix = Helix.Of(space, turns, wound =>
            (wire / 2 + (body - wire) * wound / turns, space["meanDiameter"] / 2)
        ) with
        {
            IsLeftHanded = isLeft,
        };
        var sections = helix.Draw(space.Sheet, start, body);
        helix.NameWire(space, sections, start.Y);
        CompressionViews.Diameter(space, start, sections[^2].X, start.X + body + 11);
        space.Across("bodyLength", start, start.Moved(body, 0), start.Y - space["outerDiameter"] / 2 - 15);
        FromItsEnd(
            space,
            start.Moved(body + 30 + reach * space.Scale, 0),
            leg * space.Scale,
            opening,
            stated is null ? Pen.Thin : Pen.Outline
        );
        LoadDiagramView.Apart(space);
    }

    private static void FromItsEnd(ViewSpace space, Point centre, double leg, double opening, Pen ofLegs)
    {
        var sheet = space.Sheet;
        var (outer, inner) = (space["outerDiameter"] / 2, space["innerDiameter"] / 2);
        sheet.Shape(Pen.Outline, Shapes.Circle(centre, outer));
        sheet.Shape(Pen.Outline, Shapes.Circle(centre, inner));
        sheet.Cross(centre, outer);
        foreach (var (place, direction) in new[] { (90.0, 0.0), (-opening - 90, -opening) })
        {
            var along = Point.Polar(leg, direction);
            var (near, far) = (centre + Point.Polar(inner, place), centre + Point.Polar(outer, place));
            sheet.Line(ofLegs, near, near + along, far + along, far);
        }

        var radius = outer + 6;
        var arc = Shapes.Arc(centre, radius, 0, -opening);
        sheet.Line(Pen.Thin, centre.Moved(radius + 2, 0), centre, centre + Point.Polar(radius + 2, -opening));
        sheet.Line(Pen.Thin, arc);
        if (opening > 20)
        {
            sheet.Arrow(arc[0], arc[1]);
            sheet.Arrow(arc[^1], arc[^2]);
        }

        var angle = space.Sizes.Find("freeAngle") is null
            ? new($"{space.Words.Of(opening, 4)}°*")
            : space.Callouts.Equation("freeAngle", DrawingPlace.View);
        sheet.Write(angle, centre + Point.Polar(radius + 4, -Math.Clamp(opening / 2, 5, 45)));
    }
}
