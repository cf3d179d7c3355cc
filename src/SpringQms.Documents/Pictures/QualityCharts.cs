using OxyPlot;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Overview;

namespace SpringQms.Documents.Pictures;

/// <summary>The addresses of the lists behind the bars of <see cref="QualityCharts"/>.</summary>
public interface IQualityLinks
{
    string LotsOf(DateOnly month, LotGroup group);

    /// <summary>With null, the reports that name no characteristic.</summary>
    string ReportsOn(string? characteristic);

    /// <summary>With null, the reports whose cause is not found yet.</summary>
    string ReportsCausedBy(CauseCategory? cause);
}

/// <summary>The pictures of quality across the plant. Each is null if the period has nothing for it to show.</summary>
/// <param name="links">Null for a paper.</param>
public sealed class QualityCharts(CardWords words, QualityOverview overview, IQualityLinks? links = null)
{
    private const double DriftHeight = 220;
    private const int MostBarsOnPaper = 20;

    private readonly BarCharts bars = new(words);

    public Picture? Yield =>
        ByMonth(words.Translate("First-pass yield by month, %"), tally => tally.FirstPassYield, LotGroup.Decided, 1);

    public Picture? Scrap =>
        ByMonth(
            words.Translate("Springs scrapped by month, %"),
            tally => tally.ScrapRate,
            LotGroup.WithScrap,
            TopOfScrap
        );

    /// <summary>As is usual in a Pareto chart, what belongs to no kind comes last.</summary>
    public Picture? Defects
    {
        get
        {
            var named = overview.Defects.Select(defect => new Bar(
                defect.Characteristic == Nonconformance.Wire ? words.Translate("Wire") : defect.Name[words.Language],
                defect.Reports,
                links?.ReportsOn(defect.Characteristic)
            ));
            var rest = new Bar(
                words.Translate("No characteristic named"),
                overview.UnnamedDefects,
                links?.ReportsOn(null)
            );
            return Pareto(words.Translate("Reports on lots and wire, by defect"), named.Append(rest));
        }
    }

    public Picture? Causes =>
        Pareto(
            words.Translate("All reports, by cause"),
            from cause in overview.Causes
            orderby cause.Category is null
            let name = cause.Category is { } known
                ? Terms.Of(known)[words.Language]
                : words.Translate("Cause not yet found")
            select new Bar(name, cause.Reports, links?.ReportsCausedBy(cause.Category))
        );

    /// <summary>The highest month, rounded up to two percent so that the middle of the scale is a whole one.</summary>
    private double TopOfScrap =>
        Math.Max(1, Math.Ceiling(50 * overview.Months.Max(month => month.Tally.ScrapRate) ?? 0)) / 50;

    /// <param name="units">Those that the reader wants; null for the drawing's own.</param>
    public Picture Of(Drift drift, UnitSystem? units)
    {
        var (unit, factor) = ReadersUnits.Restate(drift.Unit, units) ?? (drift.Unit, 1);
        var chart = new Chart(words, words.Translate("Inspection, in order"), words.UnitOf(unit));
        chart.Across.MinimumMajorStep = 1;
        var (start, end, limit) = drift.Trend;
        chart.Line(
            Across(limit, limit),
            Picture.Alarm,
            words.Translate("limit", context: "on a chart"),
            LineStyle.Dash
        );
        chart.Line(Across(start, end), Picture.Muted, words.Translate("trend"));
        chart.Dots(drift.Means.Select((mean, place) => new DataPoint(place + 1, mean * factor)));
        return chart.ToPicture($"{drift.PartNumber}: {drift.Name[words.Language]}", BarCharts.Width, DriftHeight);

        DataPoint[] Across(double first, double last) =>
            [new(1, first * factor), new(drift.Means.Count, last * factor)];
    }

    private Picture? Pareto(string title, IEnumerable<Bar> counts)
    {
        var shown = counts.Where(bar => bar.Value > 0).ToList();
        if (links is null && shown.Count > MostBarsOnPaper)
        {
            var rest = shown.Skip(MostBarsOnPaper - 1).Sum(bar => bar.Value);
            shown = [.. shown.Take(MostBarsOnPaper - 1), new(words.Translate("All the others"), rest, null)];
        }

        return shown is [] ? null : bars.Pareto(title, shown);
    }

    /// <summary>A month without lots keeps its place, so that the chart's scale of time is even.</summary>
    private Picture? ByMonth(string title, Func<LotTally, double?> share, LotGroup group, double top)
    {
        if (overview.Months is [])
        {
            return null;
        }

        var shares = overview.Months.ToDictionary(month => month.Month, month => share(month.Tally));
        var months = new List<Bar>();
        for (var month = overview.Months[0].Month; month <= overview.Months[^1].Month; month = month.AddMonths(1))
        {
            months.Add(new(words.MonthOf(month), shares.GetValueOrDefault(month), links?.LotsOf(month, group)));
        }

        return bars.Shares(title, months, top);
    }
}
