using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Pictures;

namespace SpringQms.Documents.Drafting;

/// <summary>The load diagram: each of the drawing's loads over its length, angle or deflection.</summary>
internal static class LoadDiagramView
{
    private const double Rise = 32;
    private const double Step = 6.5;
    private static readonly string[] Positions = ["angle", "deflection"];

    public static double HeightFor(Verification verification) =>
        Rise + 10 + Step * LoadChart.Points(verification).Count();

    /// <summary>Over the view and at its scale, with the lengths measured from the spring's fixed end.</summary>
    public static void Aligned(ViewSpace space, Point fixedEnd, Point freeEnd, int direction)
    {
        var points = Draw(space, freeEnd.X, direction * space.Scale);
        var baseline = BaselineOf(space);
        space.Sheet.Line(Pen.Thin, freeEnd, new(freeEnd.X, baseline));
        foreach (var (level, point) in points.OrderBy(point => point.Foot.X).Index())
        {
            var length = Stated(space, $"length{point.Key[^1]}");
            space.Sheet.Across(
                length,
                fixedEnd with
                {
                    Y = space.Room.Top - 2,
                },
                point.Foot,
                space.Room.Top + 1 + Step * (points.Count - 1 - level)
            );
        }

        space.Sheet.Line(Pen.Thin, fixedEnd, fixedEnd with { Y = space.Room.Top });
    }

    /// <summary>Over the view, at a scale of its own.</summary>
    public static void Apart(ViewSpace space)
    {
        // A ring has no load to show if its material's allowable stress is unknown.
        if (!LoadChart.Points(space.Sizes.Verification).Any())
        {
            return;
        }

        const double width = 85;
        var origin = new Point(space.Room.Middle.X - width / 2 + 14, BaselineOf(space));
        var furthest = LoadChart.Points(space.Sizes.Verification).Max(point => point.At.X);
        var points = Draw(space, origin.X, width / Math.Max(furthest, 1e-9));
        foreach (var (level, point) in points.Where(point => point.Deflection > 0).Index())
        {
            space.Sheet.Across(PositionOf(space, point), origin, point.Foot, origin.Y - Step * (level + 1));
        }
    }

    /// <summary>A single disc is labelled with its own force, which has the tolerance, not the stack's.</summary>
    private static string KeyOf(string load, DrawnSizes sizes) =>
        sizes.IsStack ? load : load.Replace("stackForce", "force", StringComparison.Ordinal);

    private static double BaselineOf(ViewSpace space) =>
        space.Room.Top + HeightFor(space.Sizes.Verification) - Rise - 9;

    private static Callout Stated(ViewSpace space, string key)
    {
        var quantity = space.Sizes.QuantityOf(key)!;
        var degrees = quantity.Unit == Unit.Angle.In(default) ? "°" : "";
        var star = space.Sizes.IsDrawnAsReference(key) ? "*" : "";
        var figure = space.Sizes.AngleWithMinutes(key)?[space.Words.Language].Replace("*", "", StringComparison.Ordinal)
            ?? TradeFigures.Of(quantity.Value, quantity.Unit)[space.Words.Language] + degrees;
        return new($"{quantity.Symbol}{star} = {figure}");
    }

    private static Callout PositionOf(ViewSpace space, LoadedPlace point)
    {
        string[] keys =
        [
            .. Positions.Select(position => $"{position}{point.Key[^1]}"),
            "workingTurns",
            "allowableRadiusGrowth",
        ];
        var own = Array.Find(keys, key =>
            space.Sizes.QuantityOf(key) is { } known && Limits.Compare(known.Value, point.Deflection) == 0
        );
        return own is null
            ? new($"{TradeFigures.Of(point.Deflection, Unit.Length.In(default))[space.Words.Language]}*")
            : Stated(space, own);
    }

    private static List<LoadedPlace> Draw(ViewSpace space, double origin, double scale)
    {
        var sheet = space.Sheet;
        var baseline = BaselineOf(space);
        var points = LoadChart.Points(space.Sizes.Verification).OrderBy(point => point.At.X).ToList();
        var last = points[^1].At;
        var curve = space.Sizes.Verification.Curve.Points.Where(point => point.Deflection < last.X).ToList();
        var highest = Math.Max(
            1e-12,
            curve.Select(point => point.Load).Concat(points.Select(point => point.At.Y)).Max()
        );
        sheet.Line(Pen.Outline, [.. curve.Select(point => At(point.Deflection, point.Load)), At(last.X, last.Y)]);
        sheet.Line(Pen.Thin, At(0, curve.FirstOrDefault()?.Load ?? 0), At(0, 0), At(last.X, 0));

        // The labels stand on the side where the line is lower, or on the other if the sheet ends first.
        var labels = points.ConvertAll(point =>
            space.Callouts.Equation(KeyOf(point.Key, space.Sizes), DrawingPlace.Diagram)
        );
        var shelf = 0.0;
        foreach (var (point, label) in points.Zip(labels))
        {
            var top = At(point.At.X, point.At.Y);
            shelf = Math.Max(top.Y + 1.5, shelf + 5);
            var toLeft =
                scale > 0 ? top.X - label.Width - 6 > space.Room.Left : top.X + label.Width + 6 > space.Room.Right;
            sheet.Line(Pen.Thin, At(point.At.X, 0), top);
            sheet.Leader(label, top, new(top.X + (toLeft ? -5 : 5), shelf));
        }

        return points.ConvertAll(point => new LoadedPlace(point.Key, point.At.X, At(point.At.X, 0)));

        Point At(double deflection, double load) =>
            new(origin + deflection * scale, baseline + (Rise - 6) * load / highest);
    }

    private sealed record LoadedPlace(string Key, double Deflection, Point Foot);
}
