using OxyPlot;
using SpringQms.Calculations.Loads;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Pictures;

public static class GoodmanChart
{
    /// <summary>The stroke stands on the diagonal and must end under the line. Null without fatigue figures.</summary>
    public static Picture? Of(Verification verification, CardWords words, bool isWide = false)
    {
        if (GoodmanDiagram.Of(verification) is not { } diagram)
        {
            return null;
        }

        var unit = words.UnitOf(diagram.Unit);
        var chart = new Chart(
            words,
            $"{words.Translate("Lower stress")}, {unit}",
            $"{words.Translate("Upper stress")}, {unit}"
        );
        chart.Across.Minimum = 0;
        chart.Up.Minimum = 0;
        var line = diagram.Line.Select(point => new DataPoint(point.Lower, point.Upper)).ToList();
        chart.Line([new(0, 0), line[^1]], Picture.Muted, style: LineStyle.Dot);
        chart.Line(line, Picture.Ink, words.Cite(diagram.Source));
        if (diagram.Margin > 1)
        {
            var allowed = line.Select(point => new DataPoint(point.X / diagram.Margin, point.Y / diagram.Margin));
            chart.Line(allowed, Picture.Ink, $"÷ {words.Of(diagram.Margin)}", LineStyle.Dash);
        }

        var (lower, upper) = diagram.Stroke;
        var isAbove = verification.Checks.Any(check =>
            check is { Key: "fatigue", Outcome: Outcome.Fail or Outcome.Warn }
        );
        chart.Line(
            [new(lower, lower), new(lower, upper)],
            isAbove ? Picture.Alarm : Picture.Accent,
            words.Translate("stress cycle"),
            thickness: 3
        );
        chart.Dots([new(lower, upper)], isAbove);
        return chart.ToPicture(words.Translate("Goodman diagram"), isWide ? 2 * Pencil.Width : Pencil.Width);
    }
}
