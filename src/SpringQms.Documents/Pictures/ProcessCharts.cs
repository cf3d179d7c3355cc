using OxyPlot;
using OxyPlot.Series;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Statistics;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Pictures;

/// <summary>
/// Charts of one measured characteristic. The factor restates the stored values in the unit that the title names.
/// </summary>
public sealed class ProcessCharts(CardWords words, string title, double factor)
{
    private const double Width = 560;
    private const double Height = 280;

    public Picture Means(ControlChart chart) =>
        Control(
            chart,
            point => point.Mean,
            signal => signal != Signal.RangeOutOfLimits,
            chart.Kind == ChartKind.Individuals ? words.Translate("Individual values") : words.Translate("Means")
        );

    public Picture Ranges(ControlChart chart) =>
        Control(
            chart,
            point => point.Range,
            signal => signal == Signal.RangeOutOfLimits,
            chart.Kind == ChartKind.Individuals ? words.Translate("Moving ranges") : words.Translate("Ranges")
        );

    public Picture Histogram(IReadOnlyList<double> values, double? lower, double? upper)
    {
        // Sturges' rule.
        var bins = (int)Math.Ceiling(Math.Log2(values.Count)) + 1;
        var least = values.Min();
        var width = values.Max() > least ? (values.Max() - least) / bins : Math.Max(Math.Abs(least), 1) / 100;
        var counts = values.CountBy(value => Math.Min(bins - 1, (int)((value - least) / width))).ToList();
        var bars = new RectangleBarSeries
        {
            FillColor = Picture.Tint,
            StrokeColor = Picture.Accent,
            LabelFormatString = null,
        };
        counts.ForEach(bin =>
            bars.Items.Add(
                new((least + bin.Key * width) * factor, 0, (least + (bin.Key + 1) * width) * factor, bin.Value)
            )
        );
        var chart = new Chart(words, title, words.Translate("Readings"));
        chart.Up.Minimum = 0;
        chart.Up.MinimumMajorStep = 1;
        chart.Add(bars);
        foreach (var (index, limit) in new[] { lower, upper }.OfType<double>().Index())
        {
            DataPoint[] line = [new(limit * factor, 0), new(limit * factor, counts.Max(bin => bin.Value))];
            chart.Line(line, Picture.Alarm, index == 0 ? words.Translate("tolerance") : null, LineStyle.Dash);
        }

        return chart.ToPicture(words.Translate("Histogram"), Width, Height);
    }

    /// <summary>Every sample of every inspection, in order, between the limits that applied to it.</summary>
    public Picture Samples(IReadOnlyList<Measured> sittings)
    {
        var chart = Numbered(sittings.Count);
        var samples = sittings
            .Index()
            .SelectMany(inspection =>
                inspection.Item.Deviations.Select(sample =>
                    (
                        At: new DataPoint(inspection.Index + 1, sample.Value * factor),
                        IsOutside: sample.BeyondLimit is not null
                    )
                )
            )
            .ToList();
        var upper = Steps(sittings.Select(inspection => inspection.Upper));
        var lower = Steps(sittings.Select(inspection => inspection.Lower));
        chart.Limits(upper, lower, words.Translate("tolerance"));
        chart.Dots(samples.Where(sample => !sample.IsOutside).Select(sample => sample.At));
        chart.Dots(
            samples.Where(sample => sample.IsOutside).Select(sample => sample.At),
            areAlarming: true,
            words.Translate("outside")
        );
        return chart.ToPicture(words.Translate("Readings against their tolerance"), Width, Height);
    }

    private Picture Control(
        ControlChart control,
        Func<ChartPoint, Plotted?> plotted,
        Func<Signal, bool> concerns,
        string name
    )
    {
        var chart = Numbered(control.Points.Count, areSprings: control.Kind == ChartKind.Individuals);
        var points = control
            .Points.Select(
                (point, index) => plotted(point) is { } one ? new(index + 1, one.Value * factor) : DataPoint.Undefined
            )
            .ToList();
        chart.Limits(Level(one => one.Upper), Level(one => one.Lower), words.Translate("control limits"));
        chart.Line(Level(one => one.Centre), Picture.Muted, words.Translate("centre"));
        chart.Line(points, Picture.Accent);
        chart.Dots(points.Where(point => point.IsDefined()));
        chart.Dots(
            points.Where((_, index) => control.Points[index].Signals.Any(concerns)),
            areAlarming: true,
            words.Translate("signal")
        );
        return chart.ToPicture(name, Width, Height);

        IEnumerable<DataPoint> Level(Func<Plotted, double?> level) =>
            Steps(control.Points.Select(point => plotted(point) is { } one ? level(one) : null));
    }

    private Chart Numbered(int count, bool areSprings = false)
    {
        var across = areSprings ? words.Translate("Spring, in order") : words.Translate("Inspection, in order");
        var chart = new Chart(words, across, title);
        chart.Across.Minimum = 0.5;
        chart.Across.Maximum = count + 0.5;
        chart.Across.MinimumMajorStep = 1;
        return chart;
    }

    private IEnumerable<DataPoint> Steps(IEnumerable<double?> levels) =>
        levels.SelectMany(
            (level, index) =>
                level is { } known
                    ? [new(index + 0.5, known * factor), new(index + 1.5, known * factor)]
                    : new[] { DataPoint.Undefined }
        );
}
