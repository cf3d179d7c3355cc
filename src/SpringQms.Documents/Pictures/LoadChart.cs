using OxyPlot;
using OxyPlot.Series;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Pictures;

/// <summary>The load against the deflection, with the drawing's points and the band that each is held to.</summary>
public static class LoadChart
{
    private static readonly string[] Positions = ["deflection", "angle"];

    public static Picture Of(Verification verification, CardWords words) => Of(verification, words, measured: null);

    /// <summary>With a tester's curve over the calculated one, both from the drawing's free length.</summary>
    public static Picture Of(Verification verification, CardWords words, MeasuredCurve? measured)
    {
        var curve = verification.Curve;
        var isMoment = verification.Quantities.Any(quantity => quantity.Key is "moment2" or "momentMax");
        var across = isMoment ? words.Translate("Twist") : words.Translate("Deflection");
        var up = isMoment ? words.Translate("Moment") : words.Translate("Force");
        var chart = new Chart(
            words,
            $"{across}, {words.UnitOf(curve.DeflectionUnit)}",
            $"{up}, {words.UnitOf(curve.LoadUnit)}"
        );
        chart.Across.Minimum = verification.Quantities.ValueOf("momentMin") is null ? 0 : double.NaN;
        chart.Up.Minimum = 0;

        var points = Points(verification).ToList();
        var banded = points
            .Where(point => point.Band is { Lower: not null, Upper: not null })
            .Select(point => (point.At.X, Band: (Lower: point.Band.Lower ?? 0, Upper: point.Band.Upper ?? 0)))
            .ToList();
        var band = new AreaSeries { Fill = Picture.Tint, StrokeThickness = 0 };
        band.Points.AddRange(banded.Select(point => new DataPoint(point.X, point.Band.Lower)));
        band.Points2.AddRange(banded.Select(point => new DataPoint(point.X, point.Band.Upper)));
        chart.Add(band);
        chart.Line(
            curve.Points.Select(point => new DataPoint(point.Deflection, point.Load)),
            Picture.Accent,
            words.Translate("calculated"),
            thickness: 1.6
        );
        if (measured is not null && verification.Quantities.ValueOf("freeLength") is { } free)
        {
            var sign = verification.Quantities.ValueOf("length2") > free ? 1 : -1;
            var tested = measured.Points.Select(point => new DataPoint(
                sign * (point.Length - free),
                Unit.ConvertTo(curve.LoadUnit, point.Force, measured.Units)
            ));
            chart.Line(tested, Picture.Alarm, words.Translate("measured"), LineStyle.Dash, thickness: 1.6);
        }

        foreach (var (index, (x, (lower, upper))) in banded.Index())
        {
            chart.Line(
                [new(x, lower), new(x, upper)],
                Picture.Ink,
                index == 0 ? words.Translate("tolerance", context: "band") : null,
                thickness: 2
            );
        }

        chart.Dots(points.Select(point => point.At));
        foreach (var (_, symbol, at, limits) in points)
        {
            var isOneSided = (limits.Lower is null) != (limits.Upper is null);
            chart.Label(isOneSided ? $"{symbol} {words.Of(limits)}" : symbol, at);
        }

        return chart.ToPicture(words.Translate("Load diagram"));
    }

    internal static IEnumerable<(string Key, string Symbol, DataPoint At, Limits Band)> Points(
        Verification verification
    )
    {
        var values = verification.Quantities;
        (string Key, double? At)[] loads =
        [
            ("momentMin", 0),
            ("momentMax", values.ValueOf("workingTurns")),
            ("allowableForce", values.ValueOf("allowableRadiusGrowth")),
            .. from point in Enumerable.Range(1, 3)
            let isDrawnAsForce = verification.Characteristics.Any(measured => measured.Key == "force2")
            select (
                $"{(isDrawnAsForce ? "force" : "moment")}{point}",
                values.ValueOf("stackFreeLength") - values.ValueOf($"stackLength{point}")
                    ?? Positions.Max(position => values.ValueOf($"{position}{point}"))
            ),
        ];
        foreach (var (key, at) in loads)
        {
            if (at is { } x && values.FirstOrDefault(quantity => quantity.Key == key) is { } load)
            {
                // A stack's curve is the whole stack's and a torsion spring's is of the moment, whichever load has the
                // tolerance.
                var shown = values.FirstOrDefault(quantity =>
                    quantity.Key == $"stackForce{key[^1]}" || quantity.Key == $"moment{key[^1]}"
                ) ?? load;
                var scale = load.Value == 0 ? 1 : shown.Value / load.Value;
                var held = verification.Characteristics.FirstOrDefault(measured =>
                    measured.Key == key && !measured.IsReference
                );
                yield return (
                    shown.Key,
                    shown.Symbol,
                    new(x, shown.Value),
                    new(held?.Lower * scale, held?.Upper * scale)
                );
            }
        }
    }
}
