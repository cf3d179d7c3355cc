using OxyPlot;

namespace SpringQms.Documents.Pictures;

/// <summary>Draws in millimetres around the middle of a sketch, y upwards, with dimensions after GOST 2.307.</summary>
internal sealed class Pencil
{
    public const double Width = 440;
    public const double Height = 280;

    private const double Gap = 24;
    private const double RoomAcross = 290;
    private const double RoomUp = 150;

    private static readonly ScreenPoint Middle = new(Width / 2 - 10, Height / 2 - 16);

    private readonly IRenderContext canvas;
    private readonly double scale;
    private readonly double halfWidth;
    private readonly double halfHeight;

    /// <summary>The sizes are those of all that will be drawn, which is then scaled to fit.</summary>
    public Pencil(IRenderContext canvas, double width, double height)
    {
        this.canvas = canvas;
        scale = Math.Min(RoomAcross / width, RoomUp / height);
        halfWidth = width / 2;
        halfHeight = height / 2;
    }

    public static IEnumerable<(double X, double Y)> Arc(
        double x,
        double y,
        double radius,
        double from = 0,
        double to = 360
    ) =>
        Enumerable
            .Range(0, 49)
            .Select(step => double.DegreesToRadians(from + (to - from) * step / 48))
            .Select(angle => (x + radius * Math.Cos(angle), y + radius * Math.Sin(angle)));

    public void Outline(params IEnumerable<(double X, double Y)> points) =>
        Stroke([.. points.Select(At)], Picture.Ink, 1.2);

    public void Phantom(params IEnumerable<(double X, double Y)> points) =>
        Stroke([.. points.Select(At)], Picture.Muted, 0.7, [14, 3, 2, 3]);

    public void Section(params IEnumerable<(double X, double Y)> points) => Fill(points, Picture.Tint);

    public void Body(params IEnumerable<(double X, double Y)> points) => Fill(points, OxyColors.White);

    /// <summary>A dimension under the sketch, between two points.</summary>
    public void Across(string label, (double X, double Y) from, (double X, double Y) to, int level = 1)
    {
        var y = At((0, -halfHeight)).Y + Gap * level;
        Dimension(At(from), At(to), new(At(from).X, y), new(At(to).X, y));
        Write(label, new((At(from).X + At(to).X) / 2, y - 1), HorizontalAlignment.Center);
    }

    /// <summary>A dimension beside the sketch: side 1 is the right, -1 the left.</summary>
    public void Upright(string label, (double X, double Y) from, (double X, double Y) to, int side = 1)
    {
        var x = At((side * halfWidth, 0)).X + side * Gap * (side > 0 ? 1.2 : 0.8);
        Dimension(At(from), At(to), new(x, At(from).Y), new(x, At(to).Y));
        var top = Math.Min(At(from).Y, At(to).Y);
        var bottom = Math.Max(At(from).Y, At(to).Y);
        var fits = canvas.MeasureText(label, null, Picture.FontSize).Width < bottom - top;
        Write(
            label,
            new(x - 1, fits ? (top + bottom) / 2 : top - 3),
            fits ? HorizontalAlignment.Center : HorizontalAlignment.Left,
            angle: -90
        );
    }

    public void Leader(string label, (double X, double Y) point)
    {
        var knee = new ScreenPoint(At(point).X + 14, At((0, halfHeight)).Y - Gap * 0.7);
        Stroke(
            [At(point), knee, new(knee.X + canvas.MeasureText(label, null, Picture.FontSize).Width + 4, knee.Y)],
            Picture.Accent,
            0.7
        );
        Write(label, new(knee.X + 2, knee.Y - 1), HorizontalAlignment.Left);
    }

    public void Caption(string text) => Write(text, new(Width / 2, Height - 2), HorizontalAlignment.Center);

    private ScreenPoint At((double X, double Y) point) => new(Middle.X + point.X * scale, Middle.Y - point.Y * scale);

    private void Dimension(ScreenPoint from, ScreenPoint to, ScreenPoint start, ScreenPoint end)
    {
        Stroke([from, start, end, to], Picture.Accent, 0.7);
        var along = (end - start) * (Math.Min(8, (end - start).Length / 2) / Math.Max((end - start).Length, 1e-9));
        var aside = new ScreenVector(along.Y / 4, -along.X / 4);
        Arrow([start, start + along + aside, start + along - aside]);
        Arrow([end, end - along + aside, end - along - aside]);

        void Arrow(ScreenPoint[] corners) =>
            canvas.DrawPolygon(corners, Picture.Accent, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
    }

    private void Fill(IEnumerable<(double X, double Y)> points, OxyColor fill) =>
        canvas.DrawPolygon([.. points.Select(At)], fill, Picture.Ink, 1, EdgeRenderingMode.Automatic);

    private void Stroke(ScreenPoint[] points, OxyColor colour, double thickness, double[]? dashes = null) =>
        canvas.DrawLine(points, colour, thickness, EdgeRenderingMode.Automatic, dashes);

    private void Write(string text, ScreenPoint at, HorizontalAlignment alignment, double angle = 0) =>
        canvas.DrawText(
            at,
            text,
            Picture.Ink,
            null,
            Picture.FontSize,
            FontWeights.Normal,
            angle,
            alignment,
            VerticalAlignment.Bottom
        );
}
