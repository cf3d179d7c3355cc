using OxyPlot;
using SpringQms.Calculations.Sampling;
using SpringQms.Calculations.Statistics;
using SpringQms.Documents.Cards;
using SpringQms.Quality.ControlPlans;

namespace SpringQms.Documents.Pictures;

/// <summary>Charts of sampling plans and gauge studies.</summary>
public static class StudyCharts
{
    private const double Width = 560;
    private const double Height = 280;

    public static Picture OperatingCurves(CardWords words, string title, PlannedSample normal, PlannedSample tightened)
    {
        var chart = new Chart(
            words,
            words.Translate("Defective springs in the process, %"),
            words.Translate("Lots accepted, %")
        );
        chart.Across.Minimum = 0;
        chart.Up.Minimum = 0;
        chart.Up.Maximum = 100;
        Draw(normal, Picture.Accent, LineStyle.Solid);
        if (tightened.Severity == InspectionSeverity.Tightened)
        {
            Draw(tightened, Picture.Alarm, LineStyle.Dash);
        }

        return chart.ToPicture(title, Width, Height);

        void Draw(PlannedSample sample, OxyColor colour, LineStyle style)
        {
            var points = (sample.OperatingCurve ?? []).Select(point => new DataPoint(
                point.PercentDefective,
                100 * point.Acceptance
            ));
            var severity = sample.Severity is { } table ? $"{Terms.Of(table)[words.Language]}: " : "";
            chart.Line(points, colour, $"{severity}n = {sample.Size}, Ac = {sample.Accept}", style);
        }
    }

    /// <summary>The readings in order, around the reference and within the gauge's share of the tolerance.</summary>
    public static Picture Run(CardWords words, TypeOneReadings study)
    {
        var chart = new Chart(words, words.Translate("Reading, in order"), words.Translate("Value"));
        var reach = study.PercentOfTolerance / 100 * study.Tolerance / 2;
        var points = study.Values.Select((value, index) => new DataPoint(index + 1, value)).ToList();
        chart.Line(Level(study.Reference), Picture.Muted, words.Translate("reference"));
        var share = words.Translate("the gauge's share of the tolerance");
        chart.Limits(Level(study.Reference + reach), Level(study.Reference - reach), share);
        chart.Line(points, Picture.Accent);
        chart.Dots(points);
        return chart.ToPicture(words.Translate("Readings of the reference"), Width, Height);

        DataPoint[] Level(double value) => [new(1, value), new(points.Count, value)];
    }

    /// <summary>Each appraiser's mean of each part. Lines that cross show an interaction.</summary>
    public static Picture ByPart(CardWords words, IReadOnlyList<StudyReading> readings)
    {
        var chart = new Chart(words, words.Translate("Part, in order"), words.Translate("Means"));
        chart.Across.MinimumMajorStep = 1;
        var parts = readings.Select(reading => reading.Part).Distinct().ToList();
        OxyColor[] colours = [Picture.Accent, Picture.Alarm, Picture.Ink, Picture.Muted];
        LineStyle[] styles = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot];
        foreach (var (index, appraiser) in readings.GroupBy(reading => reading.Appraiser).Index())
        {
            var means = appraiser
                .GroupBy(reading => parts.IndexOf(reading.Part))
                .OrderBy(part => part.Key)
                .Select(part => new DataPoint(part.Key + 1, part.Average(reading => reading.Value)));
            chart.Line(means, colours[index % colours.Length], appraiser.Key, styles[index % styles.Length]);
        }

        return chart.ToPicture(words.Translate("Parts by appraiser"), Width, Height);
    }
}
