namespace SpringQms.Documents.Drafting;

internal static class Shapes
{
    public static Point[] Arc(Point centre, double radius, double from, double to)
    {
        var steps = Math.Max(2, (int)Math.Ceiling(Math.Abs(to - from) / 7.5));
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(step => centre + Point.Polar(radius, from + (to - from) * step / steps)),
        ];
    }

    public static Point[] Circle(Point centre, double radius) => Arc(centre, radius, 0, 360)[..^1];

    /// <summary>What is left of a convex shape, or of a line, between two upright planes.</summary>
    public static Point[] Between(Point[] shape, double left, double right) =>
        Cut(Cut(shape, point => point.X - left), point => right - point.X);

    /// <summary>Lines at 45° across a convex shape.</summary>
    public static IEnumerable<Point[]> Hatching(Point[] shape, double spacing)
    {
        var last = shape.Max(point => point.Y - point.X);
        for (var offset = shape.Min(point => point.Y - point.X) + spacing / 2; offset < last; offset += spacing)
        {
            var level = offset;
            var crossings = Edges(shape)
                .Select(edge => Crossing(edge.From, edge.To, point => point.Y - point.X - level));
            if (crossings.OfType<Point>().ToArray() is [var first, .., var second])
            {
                yield return [first, second];
            }
        }
    }

    private static IEnumerable<(Point From, Point To)> Edges(Point[] shape) =>
        shape.Zip([.. shape.Skip(1), .. shape.Take(1)]);

    private static Point? Crossing(Point from, Point to, Func<Point, double> depth) =>
        depth(from) >= 0 == depth(to) >= 0 ? null : from + (to - from) * (depth(from) / (depth(from) - depth(to)));

    private static Point[] Cut(Point[] shape, Func<Point, double> depth) =>
        [
            .. Edges(shape)
                .SelectMany(edge =>
                    new[] { depth(edge.From) >= 0 ? edge.From : (Point?)null, Crossing(edge.From, edge.To, depth) }
                )
                .OfType<Point>(),
        ];
}
