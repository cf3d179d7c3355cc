using OxyPlot;
using OxyPlot.Series;
using SpringQms.Calculations.Design;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Pictures;

public static class DesignCharts
{
    private const double Width = 620;
    private const double Height = 340;
    private const int MostWires = 4;

    private static readonly OxyColor[] Colours =
    [
        Picture.Accent,
        OxyColor.FromRgb(0x1b, 0x6e, 0x3c),
        OxyColor.FromRgb(0x9a, 0x5b, 0),
        OxyColor.FromRgb(0x6b, 0x3f, 0xa0),
    ];
    private static readonly LineStyle[] Styles = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot];

    /// <summary>
    /// What each of the best candidates' wires allows for a compression spring's need, with the candidates on it.
    /// </summary>
    public static Picture? Region(Need need, IReadOnlyList<Candidate> candidates, CardWords words)
    {
        if (need.Spring?.Compression is not { } loads || candidates is [])
        {
            return null;
        }

        var chart = new Chart(
            words,
            words.Translate("Working length, mm"),
            $"{words.Translate("Preload force")}, {words.UnitOf(Unit.Force.In(need.Units ?? default))}"
        );
        var best = candidates
            .Select(candidate => candidate.Verification.Quantities)
            .DistinctBy(sizes => sizes.ValueOf("wireDiameter"))
            .Take(MostWires);
        foreach (var (index, sizes) in best.Index())
        {
            var input = new DesignRegionInput
            {
                Units = need.Units,
                WorkingForce = loads.WorkingForce,
                Stroke = loads.Stroke,
                SolidForce = sizes.ValueOf("solidForce") ?? 0,
                AllowableStress = sizes.ValueOf("allowableStressMax") ?? 0,
                ShearModulus = sizes.ValueOf("shearModulus") ?? 0,
                WireDiameters = [sizes.ValueOf("wireDiameter") ?? 0],
            };
            if (DesignRegion.Of(input).Value?.Wires is [{ SoftEdge: [_, ..] } wire])
            {
                var area = new AreaSeries
                {
                    Title = $"d = {words.Of(wire.Diameter)}",
                    Color = Colours[index],
                    Fill = OxyColor.FromAColor(18, Colours[index]),
                    LineStyle = Styles[index],
                    StrokeThickness = 1.2,
                };

                // Towards the working force the length grows without bound, which would squeeze the candidates into a
                // corner.
                var ceiling = (wire.WorkingForce + sizes.ValueOf("force1") ?? wire.WorkingForce) / 2;
                IEnumerable<DataPoint> Edge(IEnumerable<RegionPoint> edge) =>
                    edge.Where(point => point.PreloadForce <= ceiling)
                        .Select(point => new DataPoint(point.WorkingLength, point.PreloadForce));
                area.Points.AddRange(Edge(wire.SoftEdge));
                area.Points2.AddRange(Edge(wire.StiffEdge));
                chart.Add(area);
            }
        }

        chart.Dots(
            candidates.Select(one => new DataPoint(
                one.Verification.Quantities.ValueOf("length2") ?? 0,
                one.Verification.Quantities.ValueOf("force1") ?? 0
            )),
            title: words.Translate("candidates")
        );
        return chart.ToPicture(words.Translate("Design region"), Width, Height);
    }

    /// <summary>What each candidate costs in metal and in room, numbered by rank.</summary>
    public static Picture? Choice(IReadOnlyList<Candidate> candidates, CardWords words)
    {
        var points = candidates
            .Select(one => new DataPoint((one.Envelope ?? double.NaN) / 1000, (one.Mass ?? double.NaN) * 1000))
            .ToList();
        var chart = new Chart(words, words.Translate("Space taken, cm³"), words.Translate("Mass, g"));
        chart.Dots(points.Where(point => point.IsDefined()));
        foreach (var (index, point) in points.Index().Where(point => point.Item.IsDefined()))
        {
            chart.Label($"{index + 1}", point);
        }

        return points.Exists(point => point.IsDefined())
            ? chart.ToPicture(words.Translate("Candidates"), Width, Height)
            : null;
    }
}
