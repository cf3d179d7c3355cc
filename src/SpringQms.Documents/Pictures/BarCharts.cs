using OxyPlot;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Pictures;

/// <summary>One bar of a chart. Without a value there is nothing to show, which is not the same as zero.</summary>
/// <param name="Address">The page that lists what it counts; null on paper.</param>
internal sealed record Bar(string Label, double? Value, string? Address);

/// <summary>Bars that lead to their records. OxyPlot places a bar only as it paints, too late for a link.</summary>
internal sealed class BarCharts(CardWords words)
{
    public const double Width = 440;

    private const double SmallFont = 10;
    private const double ColumnsHeight = 180;
    private const double WidestColumn = 56;
    private const double RoomForFigure = 28;
    private const double RoomForLabel = 48;
    private const double RowHeight = 32;
    private const int LongestLabel = 46;

    private static readonly OxyRect Plot = new(44, 16, Width - 48, ColumnsHeight - 36);

    /// <summary>Upright bars of shares, on a scale from zero to <paramref name="top"/>.</summary>
    public Picture Shares(string title, IReadOnlyList<Bar> bars, double top)
    {
        var step = Plot.Width / bars.Count;
        var links = bars.Select((bar, place) => LinkOf(bar, SlotOf(place), FigureOf(bar)));
        return new(title, Width, ColumnsHeight, Paint) { Links = [.. links.OfType<PictureLink>()] };

        OxyRect SlotOf(int place) => new(Plot.Left + place * step, 0, step, ColumnsHeight);

        double LevelOf(double share) => Plot.Bottom - Plot.Height * share / top;

        string FigureOf(Bar bar) => bar.Value is null ? words.NoData() : words.Percent(bar.Value);

        void Paint(IRenderContext canvas)
        {
            foreach (var share in new[] { 0, top / 2, top })
            {
                Fill(canvas, new(Plot.Left, LevelOf(share), Plot.Width, 1), Picture.Faint);
                var mark = new ScreenPoint(Plot.Left - 4, LevelOf(share));
                Write(canvas, words.Percent(share), mark, HorizontalAlignment.Right, SmallFont);
            }

            var width = Math.Min(WidestColumn, 0.7 * step);
            foreach (var (place, bar) in bars.Index())
            {
                var (middle, level) = (SlotOf(place).Center.X, LevelOf(bar.Value ?? 0));
                Fill(canvas, new(middle - width / 2, level, width, Plot.Bottom - level), Picture.Accent);
                var figure = bar.Value is null ? "—" : words.Of(100 * bar.Value, 3);
                var hasLabel = place % (int)Math.Ceiling(RoomForLabel / step) == 0;
                WriteUnder(step < RoomForFigure ? "" : figure, level - 8);
                WriteUnder(hasLabel ? bar.Label : "", Plot.Bottom + 11);

                void WriteUnder(string text, double height) =>
                    Write(canvas, text, new(middle, height), HorizontalAlignment.Center, SmallFont);
            }
        }
    }

    /// <summary>
    /// Level bars of counts, in the order given. Behind each, a pale bar shows its share with all the bars above it.
    /// </summary>
    public Picture Pareto(string title, IReadOnlyList<Bar> bars)
    {
        var links = bars.Select((bar, place) => LinkOf(bar, RowOf(place), words.Of(bar.Value, 9)));
        return new(title, Width, bars.Count * RowHeight, Paint) { Links = [.. links.OfType<PictureLink>()] };

        static OxyRect RowOf(int place) => new(0, place * RowHeight, Width, RowHeight);

        void Paint(IRenderContext canvas)
        {
            var (total, soFar) = (bars.Sum(bar => bar.Value ?? 0), 0.0);
            var length = Width - 48;
            foreach (var (place, bar) in bars.Index())
            {
                soFar += bar.Value ?? 0;
                var top = RowOf(place).Top;
                var label = bar.Label.Length > LongestLabel ? $"{bar.Label[..(LongestLabel - 1)]}…" : bar.Label;
                Write(canvas, $"{label}: {words.Of(bar.Value, 9)}", new(0, top + 10), HorizontalAlignment.Left);
                Fill(canvas, new(0, top + 19, length * soFar / total, 10), Picture.Tint);
                Fill(canvas, new(0, top + 19, length * (bar.Value ?? 0) / total, 10), Picture.Accent);
                var cumulative = words.Percent(soFar / total);
                Write(canvas, cumulative, new(Width, top + 24), HorizontalAlignment.Right, SmallFont);
            }
        }
    }

    private static PictureLink? LinkOf(Bar bar, OxyRect area, string figure) =>
        bar.Address is null ? null : new(area, bar.Address, $"{bar.Label}: {figure}");

    private static void Fill(IRenderContext canvas, OxyRect area, OxyColor colour) =>
        canvas.DrawRectangle(area, colour, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);

    private static void Write(
        IRenderContext canvas,
        string text,
        ScreenPoint at,
        HorizontalAlignment alignment,
        double size = Picture.FontSize
    )
    {
        if (text != "")
        {
            canvas.DrawText(
                at,
                text,
                Picture.Ink,
                null,
                size,
                FontWeights.Normal,
                0,
                alignment,
                VerticalAlignment.Middle
            );
        }
    }
}
