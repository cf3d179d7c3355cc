namespace SpringQms.Documents.Drafting;

/// <summary>Dimension lines, arrows and leaders, after GOST 2.307.</summary>
internal static class Dimensions
{
    private const double Overshoot = 1.5;
    private const double ArrowLength = 3;

    public static void Write(this DraftSheet sheet, Callout callout, Point at, double anchor = 0, double angle = 0)
    {
        var start = at - Point.Polar(callout.Width * anchor, angle);
        sheet.Write(callout.Text, start, angle: angle);
        if (callout.Number is { } number)
        {
            sheet.Balloon(number, start + Point.Polar(callout.Width - 2.2, angle) + Point.Polar(1.4, angle + 90));
        }
    }

    public static void Balloon(this DraftSheet sheet, int number, Point centre, double radius = 2.1)
    {
        sheet.Shape(Pen.Thin, Shapes.Circle(centre, radius));
        sheet.Write($"{number}", centre.Moved(0, -0.47 * radius), 0.5, 0.95 * radius);
    }

    /// <summary>A level dimension at this height. A text that does not fit stands to the right of it.</summary>
    public static void Across(this DraftSheet sheet, Callout callout, Point one, Point other, double y)
    {
        var (from, to) = one.X < other.X ? (one, other) : (other, one);
        sheet.Line(Pen.Thin, from, new(from.X, y + Math.CopySign(Overshoot, y - from.Y)));
        sheet.Line(Pen.Thin, to, new(to.X, y + Math.CopySign(Overshoot, y - to.Y)));
        sheet.Span(callout, new(from.X, y), new(to.X, y), angle: 0);
    }

    public static void Upright(this DraftSheet sheet, Callout callout, Point one, Point other, double x)
    {
        var (from, to) = one.Y < other.Y ? (one, other) : (other, one);
        sheet.Line(Pen.Thin, from, new(x + Math.CopySign(Overshoot, x - from.X), from.Y));
        sheet.Line(Pen.Thin, to, new(x + Math.CopySign(Overshoot, x - to.X), to.Y));
        sheet.Span(callout, new(x, from.Y), new(x, to.Y), angle: 90);
    }

    /// <summary>The shelf runs on from the knee, away from the point.</summary>
    public static void Leader(this DraftSheet sheet, Callout callout, Point point, Point knee)
    {
        var toLeft = knee.X < point.X;
        sheet.Line(Pen.Thin, point, knee, knee.Moved((toLeft ? -1 : 1) * (callout.Width + 1), 0));
        sheet.Arrow(point, knee);
        sheet.Write(callout, knee.Moved(toLeft ? -0.5 : 0.5, 1), toLeft ? 1 : 0);
    }

    public static void Arrow(this DraftSheet sheet, Point tip, Point toward)
    {
        var along = (toward - tip) * (ArrowLength / Math.Max((toward - tip).Length, 1e-9));
        var aside = new Point(along.Y, -along.X) * 0.16;
        sheet.Patches.Add([tip, tip + along + aside, tip + along - aside]);
    }

    public static void Cross(this DraftSheet sheet, Point centre, double radius)
    {
        sheet.Line(Pen.Axis, centre.Moved(-radius - 3, 0), centre.Moved(radius + 3, 0));
        sheet.Line(Pen.Axis, centre.Moved(0, -radius - 3), centre.Moved(0, radius + 3));
    }

    private static void Span(this DraftSheet sheet, Callout callout, Point from, Point to, double angle)
    {
        var length = (to - from).Length;
        var along = Point.Polar(1, angle);
        var lift = Point.Polar(1, angle + 90);
        var arrowsFit = length > 2.5 * ArrowLength;
        var textFits = length > callout.Width + 2;
        var beyond = arrowsFit ? 0 : ArrowLength + 1;
        sheet.Line(Pen.Thin, from - along * beyond, to + along * (textFits ? beyond : beyond + callout.Width + 2));
        sheet.Arrow(from, arrowsFit ? to : from - along);
        sheet.Arrow(to, arrowsFit ? from : to + along);
        sheet.Write(
            callout,
            lift + (textFits ? (from + to) * 0.5 : to + along * (beyond + 1.5)),
            textFits ? 0.5 : 0,
            angle
        );
    }
}
