using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Pictures;

/// <summary>The look that all charts share.</summary>
internal sealed class Chart
{
    private readonly PlotModel model = new()
    {
        DefaultFontSize = Picture.FontSize,
        TextColor = Picture.Ink,
        PlotAreaBorderColor = Picture.Muted,
    };

    public Chart(CardWords words, string across, string up)
    {
        Across = AxisOf(AxisPosition.Bottom, across);
        Up = AxisOf(AxisPosition.Left, up);
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendMargin = 2,
                LegendPadding = 0,
                LegendItemSpacing = 14,
            }
        );

        LinearAxis AxisOf(AxisPosition position, string title)
        {
            var axis = new LinearAxis
            {
                Position = position,
                Title = title,
                ClipTitle = false,
                MajorGridlineStyle = LineStyle.Solid,
                MajorGridlineColor = Picture.Faint,
                TicklineColor = Picture.Muted,
                MinorTickSize = 0,
                MinimumPadding = 0.06,
                MaximumPadding = 0.12,
                IntervalLength = position == AxisPosition.Left ? 36 : 56,
                AxisTitleDistance = 8,
                LabelFormatter = value => Figures.Rounded(Math.Round(value, 10), 7)[words.Language],
            };
            model.Axes.Add(axis);
            return axis;
        }
    }

    public Axis Across { get; }

    public Axis Up { get; }

    public void Add(Series series) => model.Series.Add(series);

    public void Line(
        IEnumerable<DataPoint> points,
        OxyColor colour,
        string? title = null,
        LineStyle style = LineStyle.Solid,
        double thickness = 1.2
    ) =>
        Add(
            new LineSeries
            {
                ItemsSource = points.ToList(),
                Color = colour,
                Title = title,
                LineStyle = style,
                StrokeThickness = thickness,
            }
        );

    /// <summary>Points that call for attention differ in shape as well as in colour.</summary>
    public void Dots(IEnumerable<DataPoint> points, bool areAlarming = false, string? title = null)
    {
        var dots = new ScatterSeries
        {
            MarkerType = areAlarming ? MarkerType.Diamond : MarkerType.Square,
            MarkerFill = areAlarming ? Picture.Alarm : Picture.Accent,
            MarkerSize = areAlarming ? 4.5 : 2.5,
        };
        dots.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        dots.Title = dots.Points.Count > 0 ? title : null;
        Add(dots);
    }

    /// <summary>An upper and a lower limit, dashed, under one title in the legend.</summary>
    public void Limits(IEnumerable<DataPoint> upper, IEnumerable<DataPoint> lower, string title)
    {
        Line(upper, Picture.Alarm, title, LineStyle.Dash);
        Line(lower, Picture.Alarm, style: LineStyle.Dash);
    }

    public void Label(string text, DataPoint at) =>
        model.Annotations.Add(
            new TextAnnotation
            {
                Text = text,
                TextPosition = at,
                StrokeThickness = 0,
                Offset = at.X == 0 ? new(4, -8) : new(-4, 0),
                TextHorizontalAlignment = at.X == 0 ? HorizontalAlignment.Left : HorizontalAlignment.Right,
                TextVerticalAlignment = VerticalAlignment.Bottom,
            }
        );

    public Picture ToPicture(string title, double width = Pencil.Width, double height = Pencil.Height) =>
        new(title, width, height, canvas =>
        {
            IPlotModel plot = model;
            plot.Update(updateData: true);
            plot.Render(canvas, new(0, 0, width, height));
            if (model.GetLastPlotException() is { } failure)
            {
                throw new InvalidOperationException($"The chart \"{title}\" could not be drawn.", failure);
            }
        });
}
